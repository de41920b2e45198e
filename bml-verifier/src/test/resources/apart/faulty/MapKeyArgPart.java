// expect somewhere: the clause reads a part through a lambda, a record or a key.

import java.util.*;

public class MapKeyArgPart {
  static class K {
    int v;

    /*@ pure @*/
    public boolean equals(/*@ nullable @*/ Object o) {
      return o instanceof K k && k.v == v;
    }

    /*@ pure @*/
    public int hashCode() {
      return v;
    }
  }

  static class H {
    final Set<K> l;
    final K k;
    //@ invariant l.contains(k);

    H(Set<K> l, K k) {
      this.l = l;
      this.k = k;
      if (!l.contains(k)) throw new IllegalStateException();
    }

    /*@ requires true; @*/
    int f() {
      return 10 / (l.contains(k) ? 1 : 0);
    }
  }

  public static void run() {
    K a = new K(), b = new K();
    Set<K> s = new HashSet<>();
    s.add(a);
    H h = new H(s, b);
    b.v = 1;
    h.f();
  }
}
