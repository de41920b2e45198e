// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class PartThrownByJdk {
  static class C extends RuntimeException {
    int v = 1;
  }

  static class H {
    final C c = new C(); //@ invariant c.v > 0;

    H() {
      c.v = 1;
    } /*@ requires true; @*/

    int f() {
      return 10 / c.v;
    }
  }

  static final H h = new H(); /*@ requires true; @*/

  static void bad() {
    try {
      Optional.empty().orElseThrow(() -> h.c);
    } catch (C c) {
      c.v = 0;
    }
  }

  static void run() {
    bad();
    h.f();
  }
}
