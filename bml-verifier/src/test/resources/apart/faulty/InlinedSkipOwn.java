// expect somewhere: an invariant of the object is broken where a call relies on it.
import java.util.*;

public class InlinedSkipOwn {
  static class H {
    int n = 1;
    final List<String> l = new ArrayList<>();

    /*@ invariant n>l.size(); @*/

    /*@ requires true; @*/
    int f() {
      return 10 / n;
    }

    private static void z(List<String> x, H h) {
      h.f();
      x.clear();
    }

    /*@ requires true; @*/
    void g() {
      n = 0;
      try {
        z(l, this);
      } finally {
        n = 1;
        l.clear();
      }
    }
  }

  public static void run() {
    new H().g();
  }
}
