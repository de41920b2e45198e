// A library runs code of its client that it was not verified with.

public class InitCallsClient {
  public static void run() {
    Lib.Hooks.h = () -> "" + Lib.B.w();
    Lib.B.w();
  }
}
