// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class FilledResultList {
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

  static final H h = new H();

  /*@ requires true; @*/ static List<C> mk() {
    List<C> l = new ArrayList<>();
    l.add(new C());
    return l;
  } /*@ requires true; @*/

  static void z(List<C> l) {
    for (C c : l) if (c != null) c.v = 0;
  } /*@ requires true; @*/

  static void other() {
    for (C c : mk()) if (c != null) h.set(c);
  } /*@ requires true; @*/

  static void bad() {
    List<C> a = mk();
    a.add(h.c);
    z(a);
  }

  static void run() {
    other();
    bad();
    h.f();
  }
}
