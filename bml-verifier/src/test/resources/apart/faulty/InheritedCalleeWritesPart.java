// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class InheritedCalleeWritesPart {
  static class C {
    int v = 1; /*@ ensures v == 1; @*/ /*@ pure @*/

    C() {}
  }

  static class B {
    /*@ requires true; @*/
    void zero(C c) {
      c.v = 0;
    }
  }

  static class H extends B {
    private final C c = new C(); //@ invariant c.v > 0;

    /*@ requires true; @*/ void bad() {
      zero(c);
    } /*@ requires true; @*/

    int f() {
      return 10 / c.v;
    }
  }

  static void run() {
    H h = new H();
    h.bad();
    h.f();
  }
}
