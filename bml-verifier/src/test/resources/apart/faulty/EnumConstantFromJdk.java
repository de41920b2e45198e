// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class EnumConstantFromJdk {
  enum E {
    A;
    int v = 1;
  }

  static class H {
    final E c = E.A; //@ invariant c.v > 0;

    H() {
      c.v = 1;
    } /*@ requires true; @*/

    int f() {
      return 10 / c.v;
    }
  }

  static final H h = new H(); /*@ requires true; @*/

  static void bad() {
    for (E e : EnumSet.allOf(E.class)) if (e != null) e.v = 0;
  }

  static void run() {
    bad();
    h.f();
  }
}
