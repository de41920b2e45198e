// expect somewhere: an object gets out before its constructor has established its invariant.

public class CtorSuperThrowsAfterEsc {
  static
  /*@ nullable @*/
  A last;

  static class A {
    /*@ requires true; @*/
    A(int k) {
      last = this;
      if (k <= 0) throw new IllegalArgumentException();
    }

    /*@ requires true; @*/
    int f() {
      return 0;
    }
  }

  static class H extends A {
    String s = "a";

    int f() {
      return s.length();
    }

    /*@ requires true; @*/
    H(int k) {
      super(k);
    }
  }

  public static void run() {
    try {
      new H(0);
    } catch (IllegalArgumentException e) {
    }
    A a = last;
    if (a != null) a.f();
  }
}
