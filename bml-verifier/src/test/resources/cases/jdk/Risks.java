import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Scanner;
import java.util.stream.Stream;

/** Indices, missing elements, classes and arithmetic that the JDK rejects. */
class Risks {
  //@ requires list.size() >= 2;
  static void swap(List<String> list) {
    Collections.swap(list, 0, 1);
  }

  static void swapBlindly(List<String> list) { // expect: precondition
    Collections.swap(list, 0, 1);
  }

  static void setFixed() {
    Arrays.asList("a", "b").set(1, "c");
  }

  static void setPastFixed() { // expect: precondition
    Arrays.asList("a", "b").set(2, "c");
  }

  static int sumOfAll(int[] a) {
    return Arrays.stream(a, 0, a.length).sum();
  }

  static int sumOfTail(int[] a) { // expect: precondition
    return Arrays.stream(a, 1, a.length).sum();
  }

  static void prefix(StringBuilder text) {
    text.insert(0, true);
  }

  static void infix(StringBuilder text) { // expect: precondition
    text.insert(1, true);
  }

  static int firstBit(BitSet bits) {
    return bits.nextSetBit(0);
  }

  static int bitFrom(BitSet bits, int from) { // expect: precondition
    return bits.nextSetBit(from);
  }

  static void drain(Iterator<String> any, Runnable unknown) {
    while (any.hasNext()) {
      any.next();
      unknown.run();
    }
  }

  static void each(Iterable<String> any, Runnable unknown) {
    for (String s : any) {
      unknown.run();
    }
  }

  static void drainStream() {
    Iterator<String> it = Stream.of("a", "b").iterator();
    while (it.hasNext()) {
      it.next();
    }
  }

  static void firstOfOne() {
    Stream.of("a").iterator().next();
  }

  static void firstOfNone() { // expect: precondition
    Stream.empty().iterator().next();
  }

  static String word(Scanner in) {
    return in.next();
  }

  static void fillNames(String[] names) {
    Arrays.fill(names, "a");
  }

  static void fillNew(Risks one) {
    Arrays.fill(new Risks[3], one);
  }

  static void fillWrongClass() { // expect: precondition
    Object[] names = new String[1];
    Arrays.fill(names, 1);
  }

  //@ requires count.signum() > 0;
  static BigDecimal share(BigDecimal total, BigDecimal count) {
    return total.divide(count, 2, RoundingMode.HALF_UP);
  }

  static BigDecimal shareOfNone(BigDecimal total, BigDecimal count) { // expect: precondition
    return total.divide(count, 2, RoundingMode.HALF_UP);
  }

  static BigDecimal cents(BigDecimal amount, RoundingMode mode) {
    return amount.setScale(2, mode);
  }

  static BigDecimal centsUnrounded(BigDecimal amount) { // expect: precondition
    return amount.setScale(2);
  }

  static BigInteger square(BigInteger x) {
    return x.pow(2);
  }

  static BigInteger power(BigInteger x, int n) { // expect: precondition
    return x.pow(n);
  }

  static LocalDate later(LocalDate day, long days) {
    return day.plusDays(days);
  }

  static Duration half(Duration time) {
    return time.plus(time).dividedBy(2);
  }

  static Duration part(Duration time, int parts) { // expect: precondition
    return time.dividedBy(parts);
  }
}
