// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class SetEqualsHashes {
  static class H {
    int d = 1; //@ invariant d > 0;

    /*@ requires true; @*/ int f() {
      return 10 / d;
    }
  }

  static final H h = new H();

  static class K implements Comparable<K> {
    public int compareTo(K o) {
      h.f();
      return 0;
    }

    public int hashCode() {
      h.f();
      return 0;
    }

    public String toString() {
      h.f();
      return "k";
    }
  }

  static void run() {
    Set<K> q = new HashSet<>();
    q.add(new K());
    Set<String> e = Set.of("a");
    Set<Object> z = new HashSet<>();
    z.add("a");
    h.d = 0;
    try {
      z.equals(q);
    } finally {
      h.d = 1;
    }
  }
}
