// expect somewhere: one call changes a part, and then runs code that relies on it.

import java.util.*;
import java.util.stream.*;

public class RefMidway {
  static class H {
    final List<String> l = new ArrayList<>();
    //@ invariant l.size() < 1;

    /*@ pure @*/
    int f() {
      return 10 / (1 - l.size());
    }

    /*@ requires true; @*/ void g() {
      try {
        Stream.of("a", "b").filter(s -> f() > 0).forEach(l::add);
      } finally {
        l.clear();
      }
    }
  }

  public static void run() {
    new H().g();
  }
}
