// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.stream.*;

class LinkAndWriteInOneStream {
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
    Stream.of(new C()).peek(h::set).forEach(c -> c.v = 0);
  }

  static void run() {
    bad();
    h.f();
  }
}
