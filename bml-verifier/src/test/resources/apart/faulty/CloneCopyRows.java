// expect somewhere: a clone shares a part with its original, for a while or on some path.

public class CloneCopyRows {
  static class H implements Cloneable {
    int[][] a = {{1}};
    int n = 1;

    /*@ invariant a.length==1 && a[0]!=null && a[0].length==1 && a[0][0]==n; @*/

    /*@ requires true; @*/
    void set() {
      a[0][0] = 2;
      n = 2;
    }

    /*@ requires true; @*/
    void f() {
      assert a[0][0] == n;
    }

    /*@ requires true; @*/

    /*@ nullable @*/
    H copy() {
      try {
        if (super.clone() instanceof H h) {
          h.a = h.a.clone();
          return h;
        }
      } catch (CloneNotSupportedException e) {
      }
      return null;
    }
  }

  public static void run() {
    H h = new H();
    H g = h.copy();
    if (g != null) g.set();
    h.f();
  }
}
