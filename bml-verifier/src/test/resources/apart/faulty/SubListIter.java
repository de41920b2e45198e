// expect somewhere: the holder is itself a collection.

import java.util.*;

public class SubListIter {
  static class H extends ArrayList<String> {
    /*@ invariant size() > 0; @*/
    H() {
      add("a");
    }

    /*@ requires true; @*/
    int f() {
      return 10 / size();
    }
  }

  public static void run() {
    H h = new H();
    Iterator<String> i = h.iterator();
    if (i.hasNext()) {
      i.next();
      i.remove();
    }
    h.f();
  }
}
