// expect somewhere: an object gets out before its constructor has established its invariant.

public class CtorKeptRegisters {
  static
  /*@ nullable @*/
  H last;

  static class W {
    /*@ requires true; @*/
    W(H h) {
      last = h;
    }
  }

  static class H {
    int n = 1;
    /*@ nullable @*/
    W w;

    /*@ invariant n>0; @*/

    /*@ requires true; @*/
    int f() {
      return 10 / n;
    }

    /*@ requires true; @*/
    H(int k) {
      w = new W(this);
      n = k;
      if (k <= 0) throw new IllegalArgumentException();
    }
  }

  public static void run() {
    try {
      new H(0);
    } catch (IllegalArgumentException e) {
    }
    H a = last;
    if (a != null) a.f();
  }
}
