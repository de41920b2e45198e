import java.util.*;

/** A lambda with side effects, run by the JDK. */
class Callbacks {
  static final class Builder {
    int size;

    //@ assignable size;
    //@ ensures size == n;
    Builder with(int n) {
      size = n;
      return this;
    }
  }

  int last;
  int other;

  //@ assignable \nothing;
  static Builder builds(Optional<Integer> size) {
    Builder builder = new Builder();
    size.ifPresent(builder::with);
    return builder;
  }

  //@ assignable \nothing;
  static void buildsOnAnOldOne(Optional<Integer> size, Builder builder) { // expect: frame
    size.ifPresent(builder::with);
  }

  //@ assignable last;
  //@ ensures last == (n.isPresent() ? n.get() : \old(last));
  void remembers(Optional<Integer> n) {
    n.ifPresent(v -> last = v);
  }

  //@ ensures last == \old(last);
  void forgetsTheWrite(Optional<Integer> n) { // expect: postcondition
    n.ifPresent(v -> last = v);
  }

  //@ assignable last;
  //@ ensures other == \old(other);
  void each(List<Integer> all) {
    all.forEach(v -> last = v);
  }

  //@ assignable other;
  void eachOutsideTheFrame(List<Integer> all) { // expect: frame
    all.forEach(v -> last = v);
  }

  //@ assignable \nothing;
  static List<String> copies(List<String> all) {
    List<String> kept = new ArrayList<>();
    all.stream().filter(s -> !s.isEmpty()).forEach(kept::add);
    return kept;
  }

  //@ ensures \result.size() <= 1;
  static List<String> runsMoreThanOnce(List<String> all) { // expect: postcondition
    List<String> kept = new ArrayList<>();
    all.forEach(kept::add);
    return kept;
  }

  //@ assignable \nothing;
  static int counts(Map<String, String> all) {
    int[] seen = new int[1];
    all.forEach((k, v) -> seen[0] = 1);
    return seen[0];
  }

  //@ assignable \nothing;
  List<String> writesEarlierInTheStream(List<String> all) { // expect: frame
    List<String> kept = new ArrayList<>();
    all.stream().peek(s -> last = 1).forEach(kept::add);
    return kept;
  }

  static final class Gauge {
    int level = 1;
    //@ invariant level > 0;

    void reads(Optional<Integer> n) {
      n.map(x -> 10 / level);
    }

    void readsWhileBroken(Optional<Integer> n) { // expect: invariant
      level = 0;
      try {
        n.map(x -> 10 / level);
      } finally {
        level = 1;
      }
    }

    void keeps(List<Integer> all) {
      all.forEach(x -> level = x > 0 ? x : 1);
    }

    void breaks(List<Integer> all) { // expect: invariant
      all.forEach(x -> level = x);
    }
  }

  static String[] toArray(List<String> all) {
    return all.stream().toArray(String[]::new);
  }

  static void toArrayOfAWrongSize(List<String> all) { // expect: array-size
    all.stream().toArray(n -> new String[-1]);
  }
}
