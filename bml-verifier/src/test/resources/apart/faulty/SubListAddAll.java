// expect somewhere: the holder is itself a collection.

import java.util.*;

public class SubListAddAll {
  static class H extends ArrayList<String> {
    /*@ invariant size() < 2; @*/
    H() {}

    /*@ requires true; @*/
    int f() {
      return 10 / (2 - size());
    }
  }

  public static void run() {
    H h = new H();
    Collections.addAll(h, "a", "b");
    h.f();
  }
}
