// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class SpecOnlyReturnedArgument {
  static class C {
    int v = 1; /*@ ensures v == 1; @*/ /*@ pure @*/

    C() {}
  }

  static class H {
    final C a = new C(), b = new C();
    boolean t; //@ invariant pick(t, a, b).v > 0;

    /*@ pure @*/ static C pick(boolean t, C a, C b) {
      return t ? a : b;
    } /*@ requires true; @*/

    int f() {
      return 10 / (t ? a : b).v;
    }
  }

  static final H h = new H(); /*@ requires true; @*/

  static void bad() {
    h.b.v = 0;
  }

  static void run() {
    bad();
    h.f();
  }
}
