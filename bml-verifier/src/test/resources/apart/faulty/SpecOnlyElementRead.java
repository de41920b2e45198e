// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class SpecOnlyElementRead {
  static class C {
    int v = 1; /*@ ensures v == 1; @*/ /*@ pure @*/

    C() {}
  }

  static class H {
    final C[] a = {new C()}; //@ invariant a.length == 1 && a[0] != null && head(a) > 0;

    /*@ pure @*/ static int head(C[] a) {
      return a.length > 0 && a[0] != null ? a[0].v : 0;
    } /*@ requires true; @*/

    int f() {
      return 10 / a[0].v;
    }
  }

  static final H h = new H(); /*@ requires true; @*/

  static void bad() {
    h.a[0].v = 0;
  }

  static void run() {
    bad();
    h.f();
  }
}
