// expect somewhere: a lambda captures an alias of a part, and changes it later.

public class CapturedAlias {
  static class C {
    int v = 1;

    /*@ ensures v==1; @*/

    /*@ pure @*/
    C() {}
  }

  static class H {
    final C c = new C();
    int k;

    /*@ invariant c.v>0; @*/

    /*@ requires true; @*/
    void g() {
      C x = c;
      Runnable r =
          () -> {
            k = 10 / x.v;
          };
      U.q(c, r);
      c.v = 1;
    }
  }

  static class U {
    /*@ signals (RuntimeException e) c.v==1; @*/
    static void q(C c, Runnable r) {
      c.v = 0;
      try {
        r.run();
      } finally {
        c.v = 1;
      }
    }
  }

  public static void run() {
    new H().g();
  }
}
