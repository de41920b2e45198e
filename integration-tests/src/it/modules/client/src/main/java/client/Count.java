package client;

public class Count {
  public static int next(int count) {
    return count + 1;
  }
}
