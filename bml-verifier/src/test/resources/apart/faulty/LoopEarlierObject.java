// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class LoopEarlierObject {
  static class C {
    int v = 1; /*@ ensures v == 1; @*/ /*@ pure @*/

    C() {}
  }

  static class H {
    final C c; //@ invariant c.v > 0;

    /*@ requires c.v > 0; ensures this.c == c; pure @*/ H(C c) {
      this.c = c;
    }

    /*@ requires true; @*/ int f() {
      return 10 / c.v;
    }
  }

  static /*@ nullable @*/ H h;

  /*@ requires true; @*/ static void bad() {
    C prev = null;
    for (int i = 0; i < 2; i++) {
      C c = new C();
      if (prev != null) {
        prev.v = 0;
        return;
      }
      h = new H(c);
      prev = c;
    }
  }

  static void run() {
    bad();
    if (h != null) h.f();
  }
}
