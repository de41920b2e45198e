// expect somewhere: the clause reads a part through a lambda, a record or a key.

import java.util.*;

public class RecordEqPart {
  record R(List<String> l) {}

  static class H {
    final R a, b;
    //@ invariant a.equals(b);

    H(R a, R b) {
      this.a = a;
      this.b = b;
      if (!a.equals(b)) throw new IllegalStateException();
    }

    /*@ requires true; @*/
    int f() {
      return 10 / (a.equals(b) ? 1 : 0);
    }
  }

  public static void run() {
    List<String> a = new ArrayList<>(), b = new ArrayList<>();
    H h = new H(new R(a), new R(b));
    b.add("a");
    h.f();
  }
}
