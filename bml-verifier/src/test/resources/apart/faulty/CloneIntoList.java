// expect somewhere: a clone shares a part with its original, for a while or on some path.
import java.util.*;

public class CloneIntoList {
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

    /*@ nullable @*/
    H prev;

    /*@ requires true; @*/
    void save(boolean deep) {
      try {
        if (super.clone() instanceof H h) {
          if (deep) h.a = new int[] {h.n};
          prev = h;
        }
      } catch (CloneNotSupportedException e) {
      }
    }
  }

  public static void run() {
    H h = new H();
    h.save(false);
    h.set();
    H p = h.prev;
    if (p != null) p.f();
  }
}
