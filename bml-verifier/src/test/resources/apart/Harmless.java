import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.*;

/** The twins of the programs in {@code faulty}: each comes close to a fault, and is right. */
public class Harmless { // all verified
  abstract static class Filled {
    //@ assignable \nothing;
    protected abstract int[] cells();

    void fill() {
      Arrays.fill(cells(), 2);
    }
  }

  static final class Positive extends Filled {
    private final int[] cells = {1};
    //@ private invariant cells.length == 1;

    @Override
    protected int[] cells() {
      return cells;
    }
  }

  static final class Pruned {
    private final List<String> names = new ArrayList<>();
    private final int[] limit = {3};
    //@ private invariant names.size() <= 9 && limit.length == 1 && limit[0] >= 0;

    void prune() {
      names.removeIf(name -> limit.length == 1 && name.length() > limit[0]);
    }
  }

  static final class Logged extends ArrayDeque<String> {
    @Override
    public void push(String entry) {
      super.push(entry);
    }

    void drain() {
      while (!isEmpty()) {
        pop();
      }
    }
  }

  static final class Short extends ArrayList<String> {
    //@ invariant size() < 2;

    boolean isFull() {
      return iterator().hasNext();
    }
  }

  static List<Map.Entry<String, Integer>> byKey(Map<String, Integer> counts) {
    return counts.entrySet().stream().sorted(Map.Entry.comparingByKey()).toList();
  }

  enum Day {
    SATURDAY,
    SUNDAY;

    static final Set<Day> WEEKEND = EnumSet.of(SATURDAY, SUNDAY);
  }

  static class Sized {
    int width;

    Sized(Sized other) {
      width = other.width();
    }

    Sized() {}

    /*@ pure @*/ int width() {
      return this instanceof Named named ? named.name.length() : 0;
    }
  }

  static final class Named extends Sized {
    final String name = "a".trim();
  }

  static int compare(String a, /*@ nullable @*/ String b) {
    return Comparator.nullsFirst(Comparator.<String>naturalOrder()).compare(a, b);
  }

  static int compare(Comparator<String> order, /*@ nullable @*/ String a) {
    return order.compare(a, "b");
  }

  static Map<String, String> shared() {
    return new ConcurrentHashMap<>(Map.of("a", "b"));
  }

  static void trimAll(List<String> names) {
    Arrays.stream(names.toArray(String[]::new)).forEach(name -> name.trim());
  }

  static void clearAfterUse() {
    String[] names = new String[1];
    names[0] = "a";
    Arrays.stream(names).forEach(name -> name.trim());
    names[0] = null;
  }

  static List<int[]> rows(int count) {
    return IntStream.range(0, count).mapToObj(int[]::new).toList();
  }
}
