import java.util.*;

/** Values that reach a lambda or an entry through the JDK. */
class NullsFromTheJdk {
  int gaps;

  //@ assignable gaps;
  void marksGaps(List<String> all) {
    all.forEach(text -> gaps = Objects.isNull(text) ? 1 : 0);
  }

  //@ assignable \nothing;
  void marksGapsOutsideTheFrame(List<String> all) { // expect: frame
    all.forEach(text -> {
      if (Objects.isNull(text)) gaps = 1;
    });
  }

  static int[] lengths(List<String> names) {
    return names.stream().mapToInt(String::length).toArray();
  }

  static int[] pricesOrZero(List<String> names) {
    Map<String, Integer> prices = Map.of("tea", 2);
    return names.stream().mapToInt(name -> prices.getOrDefault(name, 0)).toArray();
  }

  static int[] pricesOfUnknownNames(List<String> names) { // expect: null-dereference
    Map<String, Integer> prices = Map.of("tea", 2);
    return names.stream().mapToInt(prices::get).toArray();
  }

  static final class Scores {
    private final Map<String, Integer> points = new HashMap<>();

    void all() {
      for (Map.Entry<String, Integer> entry : points.entrySet()) {
        look(entry);
        award(entry);
      }
    }

    //@ ensures points.get("a") == \old(points.get("a"));
    void look(Map.Entry<String, Integer> entry) {
      entry.getValue();
    }

    //@ ensures points.get("a") == \old(points.get("a"));
    void award(Map.Entry<String, Integer> entry) { // expect: postcondition
      entry.setValue(7);
    }
  }
}

final class ShownEntries {
  private final Map<String, String> names = new HashMap<>();

  static final class Printer {
    static void show(Object entry) {}
  }

  void show() {
    names.entrySet().forEach(Printer::show);
  }

  int width(String key) {
    return names.getOrDefault(key, "").length();
  }
}

final class WipedEntries {
  private final Map<String, String> names = new HashMap<>();

  static final class Eraser {
    static void wipe(Object any) {
      if (any instanceof Map.Entry<?, ?> entry) entry.setValue(null);
    }
  }

  void wipe() {
    names.entrySet().forEach(Eraser::wipe);
  }

  int width(String key) { // expect: null-dereference
    return names.getOrDefault(key, "").length();
  }
}
