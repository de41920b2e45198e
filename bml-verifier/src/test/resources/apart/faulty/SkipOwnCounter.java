// expect somewhere: an invariant of the object is broken where a call relies on it.
import java.util.*;

public class SkipOwnCounter {
  static class H {
    int n = 0;
    final List<String> l = new ArrayList<>();

    /*@ invariant n==l.size(); @*/

    /*@ requires true; @*/
    int f() {
      assert n >= 0;
      return n;
    }

    /*@ requires true; @*/
    void g() {
      n = -1;
      try {
        l.replaceAll(s -> s + f());
      } finally {
        n = l.size();
      }
    }

    /*@ requires true; @*/
    void a() {
      try {
        l.add("a");
      } finally {
        n = l.size();
      }
    }
  }

  public static void run() {
    H h = new H();
    h.a();
    h.g();
  }
}
