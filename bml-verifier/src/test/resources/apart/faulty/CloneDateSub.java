// expect somewhere: a clone shares a part with its original, for a while or on some path.
import java.util.*;

public class CloneDateSub {
  static class H extends Date {
    final int[] a = {1};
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
  }

  public static void run() {
    H h = new H();
    if (h.clone() instanceof H g) g.set();
    h.f();
  }
}
