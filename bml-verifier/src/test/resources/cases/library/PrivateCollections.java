import java.util.*;

class PrivateCollections {
  static final class Stock {
    private final Map<String, Integer> counts = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    void set(String name, int count) {
      counts.put(name, count);
      names.add(name);
    }

    int count(String name) {
      return counts.getOrDefault(name, 0);
    }

    boolean anyEmpty() {
      for (String name : names) {
        if (name.isEmpty()) return true;
      }
      return false;
    }

    boolean anyNegative() {
      for (Map.Entry<String, Integer> entry : counts.entrySet()) {
        if (entry.getValue() < 0) return true;
      }
      return false;
    }

    List<String> names() {
      return Collections.unmodifiableList(names);
    }
  }

  static final class GivenNull {
    private final List<String> names = new ArrayList<>();

    void add(/*@ nullable @*/ String name) {
      names.add(name);
    }

    int first() { // expect: null-dereference
      return names.isEmpty() ? 0 : names.get(0).length();
    }
  }

  static final class HandedOut {
    private final List<String> names = new ArrayList<>();

    List<String> names(boolean all) {
      return all ? names : List.of();
    }

    int first() { // expect: null-dereference
      return names.isEmpty() ? 0 : names.get(0).length();
    }
  }

  static final class Confined {
    private final /*@ spec_public @*/ List<String> all = new ArrayList<>();

    //@ ensures more.size() == \old(more.size());
    void add(List<String> more) {
      all.add("");
    }
  }

  static final class Viewed {
    private final List<String> all = new ArrayList<>();

    List<String> view() {
      return Collections.unmodifiableList(all);
    }

    //@ ensures more.size() == \old(more.size());
    void add(List<String> more) { // expect: postcondition
      all.add("");
    }
  }

  static final class Quantified {
    private final Map<String, Integer> stock = new HashMap<>();
    //@ invariant (\forall String s; stock.containsKey(s); stock.get(s) >= 0);

    //@ ensures \result >= 0;
    int count(String name) {
      return stock.getOrDefault(name, 0);
    }

    //@ requires count >= 0;
    void set(String name, int count) {
      stock.put(name, count);
    }

    void setAny(String name, int count) { // expect: invariant
      stock.put(name, count);
    }

    void drop(String name) {
      stock.remove(name);
    }
  }

  record Item(int price) {
    //@ public invariant price >= 0;
    Item {
      if (price < 0) throw new IllegalArgumentException();
    }
  }

  //@ requires !items.contains(null) && !items.isEmpty();
  //@ ensures \result >= 0;
  static int elementsKeepTheirInvariants(List<Item> items) {
    return items.get(0).price();
  }

  //@ requires !items.contains(null);
  //@ ensures \result >= 0;
  static long alsoInALoop(List<Item> items) {
    long total = 0;
    for (Item item : items) total += item.price();
    return total;
  }

  //@ requires !items.contains(null) && !items.isEmpty();
  //@ ensures \result > 0;
  static int butNoMore(List<Item> items) { // expect: postcondition
    return items.get(0).price();
  }

  record Point(int x, int y) {}

  //@ ensures \result.equals(new Point(x, 1));
  static Point builtInASpecification(int x) {
    return new Point(x, 1);
  }

  //@ ensures \result.equals(new Point(x, 1));
  static Point builtOtherwise(int x) { // expect: postcondition
    return new Point(1, x);
  }
}

final class SetThroughAnEntry {
  private final Map<String, Integer> counts = new HashMap<>();

  void forget() {
    counts.entrySet().forEach(entry -> entry.setValue(null));
  }

  int count(String name) { // expect: null-dereference
    return counts.getOrDefault(name, 0);
  }
}
