// expect somewhere: a lambda captures an alias of a part, and changes it later.

public class CapturedAliasOwed {
  static class H {
    final int[] a = {1};
    int k;

    /*@ invariant a.length==1 && a[0]>0; @*/

    /*@ requires true; @*/
    Runnable r() {
      int[] x = a;
      return () -> {
        k = 10 / x[0];
      };
    }
  }

  /*@ requires a.length==1; ensures a[0]==1; signals (RuntimeException e) a[0]==1; @*/
  static void q(int[] a, Runnable r) {
    a[0] = 0;
    try {
      r.run();
    } finally {
      a[0] = 1;
    }
  }

  public static void run() {
    H h = new H();
    Runnable r = h.r();
    q(h.a, r);
  }
}
