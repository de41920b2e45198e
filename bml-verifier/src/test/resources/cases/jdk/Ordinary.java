import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

public class Ordinary {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> stock = new HashMap<>();

  //@ ensures names.size() == \old(names.size()) + 1;
  void add(String name) {
    names.add(name);
  }

  //@ requires amount > 0;
  //@ ensures stock.containsKey(item) && stock.get(item) == amount;
  void restock(String item, int amount) {
    stock.put(item, amount);
  }

  //@ ensures \result.size() == names.size();
  List<String> view() {
    return Collections.unmodifiableList(names);
  }

  //@ ensures \result.size() <= list.size();
  static List<String> filter(List<String> list) {
    List<String> kept = new ArrayList<>();
    //@ loop_invariant kept.size() <= \count;
    for (String s : list) {
      if (s != null) {
        kept.add(s);
      }
    }
    return kept;
  }

  //@ ensures \result ==> list.contains(wanted);
  static boolean search(List<String> list, String wanted) {
    for (int i = 0; i < list.size(); i++) {
      if (wanted.equals(list.get(i))) {
        return true;
      }
    }
    return false;
  }

  //@ assignable list.objectState;
  static void prune(List<String> list) {
    for (Iterator<String> it = list.iterator(); it.hasNext(); ) {
      if (it.next() == null) {
        it.remove();
      }
    }
  }

  //@ assignable \nothing;
  static String joined(List<String> list) {
    StringBuilder out = new StringBuilder();
    for (String s : list) {
      out.append(s).append(',');
    }
    return out.toString();
  }

  //@ assignable \nothing;
  static boolean repeats(int[] numbers) {
    Set<Integer> seen = new HashSet<>();
    for (int n : numbers) {
      if (!seen.add(n)) {
        return true;
      }
    }
    return false;
  }

  //@ assignable \nothing;
  static String formatted(BigDecimal price, int count) {
    return String.format("%d for %s", count, price);
  }

  //@ ensures \result.isAfter(now);
  static Instant expiry(Instant now) {
    return now.plus(Duration.ofMinutes(5));
  }

  //@ ensures \result == 1;
  static int counter() {
    return new AtomicInteger().incrementAndGet();
  }

  //@ requires list.size() == 1;
  //@ ensures \result == 1;
  static long streamsBindLate(List<String> list) { // expect: postcondition
    var stream = list.stream();
    list.add("a");
    return stream.count();
  }
}
