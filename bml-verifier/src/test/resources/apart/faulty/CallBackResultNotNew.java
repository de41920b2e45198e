// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class CallBackResultNotNew {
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

  static /*@ nullable @*/ H h; /*@ requires true; @*/

  static void bad() {
    Map<String, C> m = new HashMap<>();
    C c = m.computeIfAbsent("a", k -> new C());
    if (c != null && c.v > 0) h = new H(c);
    C d = m.computeIfAbsent("a", k -> new C());
    if (d != null) d.v = 0;
  }

  static void run() {
    bad();
    if (h != null) h.f();
  }
}
