import java.io.*;
import java.util.*;

/** Objects that are equal, wrapped, cloned or deserialised. */
public class Copied {
  static final class Entity {
    final int value;
    Entity(int value) { this.value = value; }
    @Override public boolean equals(Object other) { return other instanceof Entity; }
    @Override public int hashCode() { return 0; }
  }

  //@ requires (\forall Entity e; all.contains(e); e.value >= 0);
  //@ requires (\num_of String s; names.contains(s); true) == 1;
  static void positive(List<Entity> all, List<String> names) {}

  //@ ensures (\forall String s; \old(set.contains(s)); set.contains(s));
  static void keep(Set<String> set, String drop) { set.remove(drop); }

  //@ requires (\forall int i; i < 0 || i >= a.length || a[i] > 0);
  static void either(int... a) {}

  //@ ensures n > 0 ==> \fresh(\result) && \result.length == n;
  static int[] make(int n) { return new int[1]; }

  //@ requires !list.contains(null) && !map.containsKey(null) && !map.containsValue(null);
  static void full(List<String> list, Map<String, String> map) {}

  interface Counted {
    //@ instance ghost int count;
  }

  static class Tally implements Counted, Cloneable, Serializable {
    int n;
    transient int[] cache = {};
    //@ invariant count == n && cache.length == 0;

    void add() { n++; /*@ set count++; @*/ }
    Tally copy() throws Exception { return (Tally) clone(); }

    private void readObject(ObjectInputStream in) throws Exception {
      in.defaultReadObject();
      cache = new int[0];
    }
  }

  static Tally reread(Tally tally) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) { out.writeObject(tally); }
    return (Tally) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  static class Runs {
    static void equalObjects() { positive(List.of(new Entity(1), new Entity(2)), List.of("a", new String("a"))); } // holds
    static void secondOfEqual() { positive(List.of(new Entity(1), new Entity(-1)), List.of("a")); } // violates precondition e.value = -1
    static void nothingLost() { keep(new HashSet<>(Set.of("a")), "b"); } // holds
    static void lost() { keep(new HashSet<>(Set.of("a")), "a"); } // violates postcondition s = "a"
    static void wrapped() { keep(Collections.newSetFromMap(new IdentityHashMap<>()), "a"); } // undecided
    static void disjunction() { either(1, 2); } // holds
    static void disjunctionFails() { either(1, 0); } // violates precondition i = 1
    static void besideFresh() { make(2); } // violates postcondition \result.length = 1
    static void refusesNull() { full(List.of("a"), Map.of("a", "b")); full(new ArrayList<>(), new TreeMap<>()); } // holds
    static void holdsNull() { full(Arrays.asList("a", null), Map.of()); } // violates precondition !list.contains(null)
    static void counted() { new Tally().add(); } // holds
    static void cloned() throws Exception { Tally t = new Tally(); t.add(); t.copy().add(); } // undecided
    static void deserialised() throws Exception { reread(new Tally()); } // holds
  }
}
