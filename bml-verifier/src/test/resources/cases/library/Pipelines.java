import java.math.BigDecimal;
import java.util.*;
import java.util.stream.IntStream;

/** What a lambda may take for granted in the expression that makes it. */
class Pipelines {
  int limit;

  static int[] copied(int[] a) {
    return IntStream.range(0, a.length).map(i -> a[i]).toArray();
  }

  static int[] copiedOneTooFar(int[] a) { // expect: array-index
    return IntStream.rangeClosed(0, a.length).map(i -> a[i]).toArray();
  }

  static int[] copiedAfterAShift(int[] a) { // expect: array-index
    return IntStream.range(0, a.length).map(i -> -i).map(i -> a[i]).toArray();
  }

  static List<String> byIndex(List<String> all) {
    return IntStream.range(0, all.size()).mapToObj(all::get).toList();
  }

  static List<String> byAnyIndex(List<String> all, List<Integer> indexes) { // expect: precondition
    return indexes.stream().map(all::get).toList();
  }

  static List<String> present(List<Optional<String>> all) {
    return all.stream().filter(Optional::isPresent).map(Optional::get).toList();
  }

  static List<String> absentToo(List<Optional<String>> all) { // expect: precondition
    return all.stream().map(Optional::get).toList();
  }

  static List<String> texts(List<Object> all) {
    return all.stream().filter(String.class::isInstance).map(String.class::cast).toList();
  }

  static List<String> numbersAsTexts(List<Object> all) { // expect: precondition
    return all.stream().filter(Integer.class::isInstance).map(String.class::cast).toList();
  }

  //@ requires limit > 0;
  int[] scaled(int[] a) {
    return Arrays.stream(a).map(x -> x / limit).toArray();
  }

  //@ requires limit > 0;
  IntStream scaledLater(int[] a) { // expect: division-by-zero
    return Arrays.stream(a).map(x -> x % limit);
  }

  //@ requires limit > 0;
  int[] scaledWhileTheLimitChanges(int[] a) { // expect: division-by-zero
    return Arrays.stream(a).peek(x -> limit = 0).map(x -> x % limit).toArray();
  }

  static void counts(Map<String, Integer> counts) {
    counts.compute("a", (key, old) -> old == null ? 1 : 2);
  }

  static void countsWhatIsMissing(Map<String, Integer> counts) { // expect: null-dereference
    counts.compute("a", (key, old) -> old > 5 ? 1 : 2);
  }

  //@ ensures limit == \old(limit);
  void loopKeepsTheHeap(int n, Optional<String> name) {
    for (int i = 0; i < n; i++) name.orElseThrow(() -> new IllegalStateException());
  }

  //@ ensures limit == \old(limit);
  void loopLosesTheHeap(int n, Optional<String> name, java.util.function.Supplier<String> other) { // expect: postcondition
    for (int i = 0; i < n; i++) name.orElseGet(other);
  }

  private static int total(List<String> all) {
    return all.isEmpty() ? 0 : total(List.of()) & all.stream().mapToInt(String::length).sum();
  }

  private int marks(List<String> all) {
    return all.isEmpty() ? 0 : marks(List.of()) & all.stream().mapToInt(s -> limit = 1).sum();
  }

  //@ assignable \nothing;
  void callsAHelperWithAStream(List<String> all) {
    total(all);
  }

  //@ assignable \nothing;
  void callsAHelperWhoseStreamWrites(List<String> all) { // expect: frame
    marks(all);
  }
}

class Rates {
  static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
  static BigDecimal current = BigDecimal.valueOf(100);

  //@ ensures \result > 0;
  static int ofAConstant() {
    return HUNDRED.signum();
  }

  //@ ensures \result > 0;
  static int ofAVariable() { // expect: postcondition
    return current.signum();
  }
}
