// expect somewhere: a clause relies on a final field that is set only later, or on the state of its
// object.

public class FinalPartLater {
  static class W {
    final H h;

    /*@ invariant h.n==0; @*/

    /*@ requires h.n==0; @*/
    W(H h) {
      this.h = h;
    }

    /*@ requires true; @*/
    int f() {
      return 10 / (1 - h.n);
    }
  }

  static class H {
    final int n;
    /*@ nullable @*/
    W w;

    /*@ requires true; @*/
    H() {
      w = new W(this);
      n = 1;
    }
  }

  public static void run() {
    W w = new H().w;
    if (w != null) w.f();
  }
}
