// expect somewhere: the holder is itself a collection.

import java.util.*;

public class SubMapKeys {
  static class H extends HashMap<String, String> {
    /*@ invariant size() > 0; @*/
    H() {
      put("a", "b");
    }

    /*@ requires true; @*/
    int f() {
      return 10 / size();
    }
  }

  public static void run() {
    H h = new H();
    h.keySet().clear();
    h.f();
  }
}
