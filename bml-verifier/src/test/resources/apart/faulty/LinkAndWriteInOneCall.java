// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class LinkAndWriteInOneCall {
  static class C {
    int v = 1; /*@ ensures v == 1; @*/ /*@ pure @*/

    C() {}
  }

  static class H {
    C c = new C(); //@ invariant c.v > 0;

    /*@ requires true; @*/ int f() {
      return 10 / c.v;
    } /*@ requires true; @*/

    void set(C x) {
      if (x.v > 0) c = x;
    }
  }

  static final H h = new H(); /*@ requires true; @*/

  static void bad() {
    C x = new C();
    List.of("a", "b")
        .forEach(
            s -> {
              if (s.equals("a")) h.set(x);
              else x.v = 0;
            });
  }

  static void run() {
    bad();
    h.f();
  }
}
