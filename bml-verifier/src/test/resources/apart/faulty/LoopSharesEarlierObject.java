// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class LoopSharesEarlierObject {
  static class C {
    int v = 1; /*@ ensures v == 1; @*/ /*@ pure @*/

    C() {}
  }

  static class H {
    final C c;
    int n; //@ invariant c.v == n;

    /*@ ensures this.c == c; pure @*/ H(C c) {
      this.c = c;
      n = c.v;
    } /*@ requires true; @*/

    void set() {
      c.v = 5;
      n = 5;
    } /*@ requires true; @*/

    void f() {
      assert c.v == n;
    }
  }

  static void run() {
    C keep = null;
    H a = null, b = null;
    for (int i = 0; i < 2; i++) {
      C c = new C();
      if (keep == null) keep = c;
      a = b;
      b = new H(keep);
    }
    if (a != null && b != null) {
      a.set();
      b.f();
    }
  }
}
