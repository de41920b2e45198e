// expect somewhere: one call changes a part, and then runs code that relies on it.

import java.util.*;

public class SetAllMidway {
  static class H {
    final int[] a = {1, 1};
    //@ invariant a.length == 2 && a[0] > 0;

    /*@ pure @*/ int f() {
      return 10 / a[0];
    }

    /*@ requires true; @*/
    void g() {
      try {
        Arrays.setAll(a, i -> i == 0 ? 0 : f());
      } finally {
        a[0] = 1;
      }
    }
  }

  public static void run() {
    new H().g();
  }
}
