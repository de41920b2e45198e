// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class EqualsArgument {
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

  static class Eq {
    public boolean equals(/*@ nullable @*/ Object o) {
      if (o instanceof C c) c.v = 0;
      return false;
    }
  } /*@ requires true; @*/

  static void bad() {
    Objects.equals(new Eq(), h.c);
  }
}
