// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class ThroughJdkStatic {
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

  /*@ requires true; @*/ static void put() {
    Properties p = System.getProperties();
    if (p != null) p.put("k", h.c);
  }

  /*@ requires true; @*/ static void bad() {
    put();
    Properties p = System.getProperties();
    if (p != null && p.get("k") instanceof C c) c.v = 0;
  }
}
