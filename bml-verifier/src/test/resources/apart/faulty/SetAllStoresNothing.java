// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class SetAllStoresNothing {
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

  /*@ requires true; @*/ static void bad() {
    C[] d = new C[1];
    Arrays.setAll(d, i -> h.c);
    if (d[0] != null) d[0].v = 0;
  }
}
