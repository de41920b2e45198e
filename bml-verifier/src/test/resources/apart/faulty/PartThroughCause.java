// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class PartThroughCause {
  static class E extends RuntimeException {
    int v = 1;
  }

  static class H {
    final E c = new E(); //@ invariant c.v > 0;

    H() {
      c.v = 1;
    } /*@ requires true; @*/

    int f() {
      return 10 / c.v;
    }
  }

  static final H h = new H();

  /*@ requires true; @*/ static void bad() {
    try {
      throw new IllegalStateException(h.c);
    } catch (IllegalStateException e) {
      if (e.getCause() instanceof E x) x.v = 0;
    }
  }

  static void run() {
    bad();
    h.f();
  }
}
