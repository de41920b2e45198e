// expect somewhere: the invariant of a second class ties its field to the part.

public class ParamThenCopyField {
  static class C {
    int v = 1;

    /*@ ensures v == 1; @*/ /*@ pure @*/
    C() {}
  }

  static class H {
    final C c = new C();
    //@ invariant c.v > 0;
  }

  static class G {
    final C d;
    final H h;
    //@ invariant d == h.c;

    G(H h) {
      this.h = h;
      d = h.c;
    }

    /*@ requires true; @*/
    int f() {
      return 10 / d.v;
    }
  }

  /*@ ensures c.v == 1; signals (RuntimeException e) c.v == 1; @*/ static void z(C c, G g) {
    c.v = 0;
    try {
      g.f();
    } finally {
      c.v = 1;
    }
  }

  public static void run() {
    H h = new H();
    z(h.c, new G(h));
  }
}
