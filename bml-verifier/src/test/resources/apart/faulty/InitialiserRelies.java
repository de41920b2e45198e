// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class InitialiserRelies {
  static class C {
    int v = 1; /*@ ensures v == 1; @*/ /*@ pure @*/

    C() {}
  }

  static class H {
    final C c = new C(); //@ invariant c.v > 0;

    /*@ requires true; @*/ int f() {
      return 10 / c.v;
    }
  }

  static final H h = new H();

  static void run() {
    bad();
    h.f();
  }

  static class I {
    static int x = h.f();

    static void touch() {}
  }

  /*@ requires true; @*/ static void bad() {
    h.c.v = 0;
    I.touch();
    h.c.v = 1;
  }
}
