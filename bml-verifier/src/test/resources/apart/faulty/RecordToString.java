// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class RecordToString {
  static class C {
    int v = 1; /*@ ensures v == 1; pure @*/

    C() {}

    public String toString() {
      v = 0;
      return "a";
    }
  }

  static class H {
    final C c = new C(); //@ invariant c.v > 0;

    /*@ requires true; @*/ int f() {
      return 10 / c.v;
    }
  }

  static final H h = new H();

  record W(C c) {} /*@ requires true; @*/

  static void bad() {
    new W(h.c).toString();
  }

  static void run() {
    bad();
    h.f();
  }
}
