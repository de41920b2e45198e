package shop;

public class Numbers {
  //@ ensures \result >= a && \result > b;
  public static int max(int a, int b) {
    return a > b ? a : b;
  }

  // @ requires a >= 0;
  //@ ensures \result <= a && \result <= b;
  public static int min(int a, int b) {
    return a < b ? a : b;
  }
}
