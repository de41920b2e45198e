// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class PartThroughIterable {
  static class H implements Iterable<String> {
    private final List<String> l = new ArrayList<>(); //@ invariant l.size() > 0;

    H() {
      l.add("a");
    }

    public Iterator<String> iterator() {
      return l.iterator();
    } /*@ requires true; @*/

    int f() {
      return 10 / l.size();
    }
  } /*@ requires true; @*/

  static void bad(Iterable<String> h) {
    Iterator<String> i = h.iterator();
    if (i.hasNext()) {
      i.next();
      i.remove();
    }
  }

  static void run() {
    H h = new H();
    bad(h);
    h.f();
  }
}
