// expect somewhere: an object gets out before its constructor has established its invariant.
import java.util.*;

public class CtorSuperThrowsInv {
  static final List<A> ALL = new ArrayList<>();

  static class A {
    /*@ requires true; @*/
    A(int k) {
      ALL.add(this);
      if (k <= 0) throw new IllegalArgumentException();
    }

    /*@ requires true; @*/
    int f() {
      return 0;
    }
  }

  static class H extends A {
    int n = 1;

    /*@ invariant n>0; @*/
    int f() {
      return 10 / n;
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
    for (A a : ALL) if (a != null) a.f();
  }
}
