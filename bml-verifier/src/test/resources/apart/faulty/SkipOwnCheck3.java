// expect somewhere: an invariant of the object is broken where a call relies on it.
import java.util.*;

public class SkipOwnCheck3 {
  static class H {
    int n = 1;
    final Map<String, Integer> m = new HashMap<>();

    /*@ invariant n>m.size(); @*/

    /*@ requires true; @*/
    int f() {
      return 10 / n;
    }

    /*@ requires true; @*/
    void g() {
      n = 0;
      try {
        m.computeIfAbsent("a", k -> f());
      } finally {
        n = 1;
        m.clear();
      }
    }
  }

  public static void run() {
    new H().g();
  }
}
