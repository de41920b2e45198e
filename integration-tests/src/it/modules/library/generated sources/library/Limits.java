package library;

public class Limits {
  //@ ensures \result == 30;
  public static int discount() {
    return 30;
  }
}
