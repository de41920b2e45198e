// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class SpecOnlyCallResult {
  static class C {
    int v = 1; /*@ ensures v == 1; @*/ /*@ pure @*/

    C() {}
  }

  static class H {
    final C c = new C(); //@ invariant self().c.v > 0;

    /*@ helper pure ensures \result == this; @*/ final H self() {
      return this;
    } /*@ requires true; @*/

    int f() {
      return 10 / c.v;
    }
  }

  static final H h = new H(); /*@ requires true; @*/

  static void bad() {
    h.c.v = 0;
  }

  static void run() {
    bad();
    h.f();
  }
}
