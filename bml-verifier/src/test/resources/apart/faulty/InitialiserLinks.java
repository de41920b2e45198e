// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class InitialiserLinks {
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

  static /*@ nullable @*/ C tmp;
  static /*@ nullable @*/ H h;

  static class I {
    static {
      C c = tmp;
      if (c != null && c.v > 0) h = new H(c);
    }

    static void touch() {}
  }

  /*@ requires true; @*/ static void bad() {
    C c = new C();
    tmp = c;
    I.touch();
    c.v = 0;
  }

  static void run() {
    bad();
    if (h != null) h.f();
  }
}
