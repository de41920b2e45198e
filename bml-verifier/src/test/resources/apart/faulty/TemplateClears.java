// expect somewhere: inherited code breaks the invariant of a subclass.

import java.util.*;

public class TemplateClears {
  abstract static class Base {
    protected abstract List<String> items();

    /*@ requires true; @*/
    void reset() {
      items().clear();
    }
  }

  static class H extends Base {
    private final List<String> l = new ArrayList<>();
    //@ invariant l.size() > 0;

    H() {
      l.add("a");
    }

    protected List<String> items() {
      return l;
    }

    /*@ requires true; @*/
    int f() {
      return 10 / l.size();
    }
  }

  public static void run() {
    H h = new H();
    h.reset();
    h.f();
  }
}
