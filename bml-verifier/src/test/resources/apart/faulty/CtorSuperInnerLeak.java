// expect somewhere: an object gets out before its constructor has established its invariant.
import java.util.*;

public class CtorSuperInnerLeak {
  static class A {
    class I {
      /*@ requires true; @*/
      int g() {
        return f();
      }
    }

    final I i = new I();

    /*@ requires true; @*/
    A(List<I> l) {
      l.add(i);
    }

    /*@ requires true; @*/
    int f() {
      return 0;
    }
  }

  static class H extends A {
    final String s;

    int f() {
      return s.length();
    }

    /*@ requires true; @*/
    H(List<I> l, int k) {
      super(l);
      if (k <= 0) throw new IllegalArgumentException();
      s = "a";
    }
  }

  public static void run() {
    List<A.I> l = new ArrayList<>();
    try {
      new H(l, 0);
    } catch (IllegalArgumentException e) {
    }
    for (A.I i : l) if (i != null) i.g();
  }
}
