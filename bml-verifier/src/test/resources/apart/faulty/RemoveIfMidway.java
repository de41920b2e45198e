// expect somewhere: one call changes a part, and then runs code that relies on it.

import java.util.*;

public class RemoveIfMidway {
  static class H {
    final LinkedList<String> l = new LinkedList<>();
    //@ invariant l.size() > 1;

    H() {
      l.add("a");
      l.add("b");
    }

    /*@ pure @*/ int f() {
      return 10 / (l.size() - 1);
    }

    /*@ requires true; @*/
    void g() {
      try {
        l.removeIf(s -> f() > 0);
      } finally {
        l.add("a");
        l.add("b");
      }
    }
  }

  public static void run() {
    new H().g();
  }
}
