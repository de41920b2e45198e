// expect somewhere: an object gets out before its constructor has established its invariant.

public class CtorExceptionCarries {
  static class X extends RuntimeException {
    final H h;

    /*@ requires true; @*/
    X(H h) {
      this.h = h;
    }
  }

  static class H {
    int n = 1;

    /*@ invariant n>0; @*/

    /*@ requires true; @*/
    int f() {
      return 10 / n;
    }

    /*@ requires true; @*/
    H() {
      X x = new X(this);
      n = 0;
      throw x;
    }
  }

  public static void run() {
    try {
      new H();
    } catch (X x) {
      x.h.f();
    }
  }
}
