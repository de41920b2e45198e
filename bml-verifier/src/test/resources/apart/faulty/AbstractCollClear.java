// expect somewhere: inherited code breaks the invariant of a subclass.

import java.util.*;

public class AbstractCollClear {
  static class H extends AbstractCollection<String> {
    private final List<String> l = new ArrayList<>();
    //@ invariant l.size() > 0;

    H() {
      l.add("a");
    }

    public Iterator<String> iterator() {
      return l.iterator();
    }

    public int size() {
      return l.size();
    }

    /*@ requires true; @*/
    int f() {
      return 10 / l.size();
    }
  }

  public static void run() {
    H h = new H();
    h.clear();
    h.f();
  }
}
