// A library runs code of its client that it was not verified with.

import java.util.function.*;

public class LibHookPrecondition {
  static class K implements IntConsumer {
    /*@ also requires x > 0; @*/
    public void accept(int x) {
      int k = 10 / x;
    }
  }

  public static void run() {
    Lib.go(new K());
  }
}
