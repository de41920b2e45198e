// expect somewhere: an invariant of the object is broken where a call relies on it.

public class SkipOwnCheck {
  static class H {
    int n = 1;
    final int[] a = {1};

    /*@ invariant n>0 && a.length==1 && a[0]>=0; @*/

    /*@ requires true; @*/
    int f() {
      return 10 / n;
    }

    /*@ requires true; @*/
    void g() {
      n = 0;
      try {
        U.fill(a, this);
      } finally {
        n = 1;
        a[0] = 0;
      }
    }
  }

  static class U {
    /*@ requires x.length==1; @*/
    static void fill(int[] x, H h) {
      h.f();
      x[0] = 1;
    }
  }

  public static void run() {
    new H().g();
  }
}
