// expect somewhere: a clone shares a part with its original, for a while or on some path.
import java.util.*;

public class CloneCond {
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
    Optional<H> copy(boolean deep) {
      try {
        if (super.clone() instanceof H h) {
          if (deep) h.a = new int[] {h.n};
          return Optional.of(h);
        }
      } catch (CloneNotSupportedException e) {
      }
      return Optional.empty();
    }
  }

  public static void run() {
    H h = new H();
    Optional<H> g = h.copy(false);
    if (g.isPresent()) g.get().set();
    h.f();
  }
}
