// expect somewhere: one call changes a part, and then runs code that relies on it.

import java.util.*;

public class AddAllMidway {
  static class H {
    final Set<K> s = new HashSet<>();
    //@ invariant s.size() < 1;

    /*@ pure @*/
    int f() {
      return 10 / (1 - s.size());
    }

    class K {
      public int hashCode() {
        return f();
      }
    }

    /*@ requires true; @*/
    void g() {
      List<K> l = List.of(new K(), new K());
      try {
        s.addAll(l);
      } finally {
        s.clear();
      }
    }
  }

  public static void run() {
    new H().g();
  }
}
