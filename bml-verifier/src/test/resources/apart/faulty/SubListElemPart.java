// expect somewhere: the holder is itself a collection.

import java.util.*;

public class SubListElemPart {
  static class C {
    int v = 1;

    /*@ ensures v == 1; @*/ /*@ pure @*/
    C() {}
  }

  static class H extends ArrayList<C> {
    /*@ invariant size() > 0 && get(0) != null && get(0).v > 0; @*/
    H() {
      add(new C());
    }

    /*@ requires true; @*/
    int f() {
      return 10 / get(0).v;
    }
  }

  public static void run() {
    H h = new H();
    h.get(0).v = 0;
    h.f();
  }
}
