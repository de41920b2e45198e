import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;

/** What a sorted set answers and writes depends on its comparator. */
public class SortedSets {
  static int direction = 1;
  static boolean compared;

  static Set<Integer> directed() {
    return new TreeSet<>((left, right) -> direction);
  }

  //@ assignable \nothing;
  static boolean hasOne(Set<Integer> numbers) {
    return numbers.contains(1);
  }

  //@ ensures \result;
  static boolean membership(Set<Integer> numbers) {
    direction = 0;
    boolean before = hasOne(numbers);
    return before == hasOne(numbers);
  }

  //@ ensures \result;
  static boolean membershipFaulty(Set<Integer> numbers) { // expect: postcondition
    boolean before = hasOne(numbers);
    direction = 0;
    return before == hasOne(numbers);
  }

  static Set<Integer> concurrent() {
    return new ConcurrentSkipListSet<>((left, right) -> Integer.compare(left, right));
  }

  static Set<Integer> concurrentFaulty() { // expect: precondition
    return new ConcurrentSkipListSet<>(
        (left, right) -> {
          compared = true;
          return Integer.compare(left, right);
        });
  }
}
