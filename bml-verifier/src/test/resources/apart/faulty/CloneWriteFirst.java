// expect somewhere: a clone shares a part with its original, for a while or on some path.

public class CloneWriteFirst {
  static class H implements Cloneable {
    int[] a = {1};
    int n = 1;

    /*@ invariant a.length==1 && a[0]==n; @*/

    /*@ requires true; @*/
    void set() {
      a[0] = 2;
      n = 2;
    }

    /*@ requires true; @*/
    void f() {
      assert a[0] == n;
    }

    /*@ requires true; @*/

    /*@ nullable @*/
    H copy() {
      try {
        if (super.clone() instanceof H h) {
          h.set();
          h.a = new int[] {h.n};
          return h;
        }
      } catch (CloneNotSupportedException e) {
      }
      return null;
    }
  }

  public static void run() {
    H h = new H();
    h.copy();
    h.f();
  }
}
