// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class KeyExtractorResult {
  static class C implements Comparable<C> {
    int v = 1; /*@ ensures v == 1; pure @*/

    C() {}

    public int compareTo(C o) {
      v = 0;
      return 0;
    }

    public String toString() {
      v = 0;
      return "c";
    }
  }

  static class H {
    final C c = new C(); //@ invariant c.v > 0;

    /*@ requires true; @*/ int f() {
      return 10 / c.v;
    }
  }

  static final H h = new H();

  static void run() {
    bad();
    h.f();
  }

  /*@ requires true; @*/ static void bad() {
    List<String> l = new ArrayList<>(List.of("a", "b"));
    l.sort(Comparator.comparing(s -> h.c));
  }
}
