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

/** What a lambda that runs at once still answers for. */
class Beans {
  static class Bean {
    int size = 1;
    //@ invariant size > 0;
  }

  static class Dial {
    int level = 1;

    //@ assignable level;
    //@ ensures level == 0;
    void reset() {
      level = 0;
    }
  }

  static List<Bean> sized(List<Integer> sizes) {
    return sizes.stream().map(n -> { Bean bean = new Bean(); bean.size = n > 0 ? n : 1; return bean; }).toList();
  }

  static List<Bean> sizedAnyhow(List<Integer> sizes) { // expect: invariant
    return sizes.stream().map(n -> { Bean bean = new Bean(); bean.size = n; return bean; }).toList();
  }

  static int shares(List<Bean> beans) {
    return beans.stream().mapToInt(bean -> 10 % bean.size).sum();
  }

  static /*@ helper @*/ int sharesInAHelper(List<Bean> beans) { // expect: division-by-zero
    return beans.stream().mapToInt(bean -> 10 % bean.size).sum();
  }

  static void readsALocalArray() {
    int[] divisor = {1};
    IntStream.of(1).map(x -> 10 % divisor[0]).limit(divisor[0]).sum();
  }

  static void changesItOnTheWay() { // expect: division-by-zero
    int[] divisor = {1};
    IntStream.of(1).map(x -> 10 % divisor[0]).limit(divisor[0] = 0).sum();
  }

  static void joins(Map<String, String> texts) {
    texts.merge("a", "b", String::concat);
  }

  static void joinsWhatIsMissing(Map<String, String> texts) { // expect: nullity
    texts.compute("a", String::concat);
  }

  //@ requires o instanceof String;
  //@ ensures \result == (String) o;
  static /*@ pure @*/ String text(Object o) {
    return (String) o;
  }

  //@ requires o instanceof String && text(o).length() >= 0;
  static String castAfterTheTest(Object o) {
    return (String) o;
  }

  //@ requires o instanceof String ==> text(o).length() >= 0;
  static String castAfterAGuardedCall(Object o) { // expect: cast
    return (String) o;
  }

  static final List<BigDecimal> STEPS = List.of(new BigDecimal("1"), new BigDecimal("2"));

  //@ ensures \result > 0;
  static int firstStep() {
    return STEPS.get(1).signum() * STEPS.get(0).signum();
  }

  //@ ensures \result < 0;
  static int firstStepIsNotNegative() { // expect: postcondition
    return STEPS.get(1).signum() * STEPS.get(0).signum();
  }

  static final class Panel {
    final Dial left = new Dial();
    final Dial right = new Dial();
    //@ invariant left.level > 0;

    Panel() {
      left.level = 1;
    }

    void resetsTheRight() {
      right.reset();
    }

    void resetsEither(boolean first) { // expect: invariant
      (first ? left : right).reset();
    }

    void resetsInALambda() { // expect: invariant
      Optional.of(left).ifPresent(Dial::reset);
    }
  }
}
