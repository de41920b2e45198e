// expect somewhere: an invariant of the object is broken where a call relies on it.
import java.util.*;

public class SkipOwnCheck2 {
  static class H {
    int n = 1;
    final List<String> l = new ArrayList<>();

    /*@ invariant n>l.size(); @*/

    /*@ requires true; @*/
    int f() {
      return 10 / n;
    }

    /*@ requires true; @*/
    void g() {
      n = 0;
      try {
        l.removeIf(s -> f() > 0);
        U.fill(l, this);
      } finally {
        n = 1;
        l.clear();
      }
    }
  }

  static class U {
    /*@ requires true; @*/
    static void fill(List<String> x, H h) {
      h.f();
      x.clear();
    }
  }

  public static void run() {
    new H().g();
  }
}
