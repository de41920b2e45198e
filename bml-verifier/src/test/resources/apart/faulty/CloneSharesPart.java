// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class CloneSharesPart {
  static class H implements Cloneable {
    private final int[] a = {1};
    private int n = 1; //@ invariant a.length == 1 && a[0] == n;

    /*@ requires true; @*/ void set() {
      a[0] = 2;
      n = 2;
    } /*@ requires true; @*/

    void f() {
      assert a[0] == n;
    }

    /*@ requires true; @*/
    /*@ nullable @*/ H copy() {
      try {
        Object o = super.clone();
        return o instanceof H x ? x : null;
      } catch (CloneNotSupportedException e) {
        return null;
      }
    }
  }

  static void run() {
    H h = new H();
    H g = h.copy();
    if (g != null) g.set();
    h.f();
  }
}
