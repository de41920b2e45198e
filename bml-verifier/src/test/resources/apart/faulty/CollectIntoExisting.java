// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.stream.*;

class CollectIntoExisting {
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
    List<C> l = new ArrayList<>();
    Stream.of(h.c).collect(Collectors.toCollection(() -> l));
    for (C c : l) if (c != null) c.v = 0;
  }
}
