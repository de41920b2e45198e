import java.lang.annotation.*;
import java.util.*;
import java.util.function.*;

public class Kinds {
  @Target(ElementType.TYPE_USE)
  @interface Nullable {}

  static int checked(@Nullable String s) {
    return s == null ? 0 : s.length();
  }

  static int unchecked(@Nullable String s) { // expect: null-dereference
    return s.length();
  }

  static String passedOn(@Nullable String s) { // expect: nullity
    return s;
  }

  enum Coin {
    PENNY(1),
    DIME(10);

    final int cents;
    //@ invariant cents > 0;

    //@ requires cents > 0;
    Coin(int cents) {
      this.cents = cents;
    }
  }

  static int coinsPerDollar(Coin c) {
    return 100 / c.cents;
  }

  //@ ensures \result == 10;
  static int anyCoin(Coin c) { // expect: postcondition
    return c.cents;
  }

  //@ ensures \result == 10;
  static int dime() {
    return Coin.DIME.cents;
  }

  //@ ensures \result > 0;
  static int exhaustive(Coin c) {
    return switch (c) {
      case PENNY -> 1;
      case DIME -> 10;
    };
  }

  //@ ensures \result > 0;
  static int forgetsOne(Coin c) { // expect: postcondition
    switch (c) {
      case PENNY:
        return 1;
      default:
        return 0;
    }
  }

  static Coin next(Coin c) { // expect: array-index
    return Coin.values()[c.ordinal() + 1];
  }

  static Coin nextAround(Coin c) {
    return Coin.values()[(c.ordinal() + 1) % Coin.values().length];
  }

  enum Step {
    UP {
      int apply(int n) {
        return n + 1;
      }
    },
    DOWN {
      int apply(int n) { // expect: postcondition
        return n - 1;
      }
    };

    //@ requires 0 <= n && n < 10;
    //@ ensures \result >= 0;
    abstract int apply(int n);
  }

  record Range(int low, int high) {
    //@ invariant low <= high;
    Range {
      if (low > high) throw new IllegalArgumentException();
    }
  }

  //@ ensures \result >= 0;
  static long width(Range r) {
    return (long) r.high() - r.low();
  }

  //@ ensures \result > 0;
  static long positiveWidth(Range r) { // expect: postcondition
    return (long) r.high() - r.low();
  }

  //@ ensures \result;
  static boolean equalByValue() {
    return new Range(1, 2).equals(new Range(1, 2));
  }

  //@ ensures \result == 0;
  static int aRecordTouchesNoList() {
    List<Range> none = new ArrayList<>();
    new Range(1, 2);
    return none.size();
  }

  static String required(Optional<String> s) {
    return s.orElseThrow(() -> new IllegalStateException("absent"));
  }

  //@ signals_only RuntimeException;
  static String requiredOrChecked(Optional<String> s) throws Exception { // expect: exception
    return s.orElseThrow(() -> new Exception("absent"));
  }

  sealed interface Figure permits Dot, Bar {}

  record Dot() implements Figure {}

  record Bar(int length) implements Figure {}

  static int closed(Figure f) {
    return f instanceof Dot ? 0 : ((Bar) f).length();
  }

  static int assumesABar(Figure f) { // expect: cast
    return ((Bar) f).length();
  }

  //@ ensures \result == n;
  static int boxed(int n) {
    Integer box = n;
    return box;
  }

  //@ ensures \result;
  static boolean boxIdentity(int n) { // expect: postcondition
    Integer a = n;
    Integer b = n;
    return a == b;
  }

  static int unboxesNull(Map<String, Integer> m) { // expect: null-dereference
    return m.get("a");
  }

  //@ ensures !\result;
  static boolean otherBox() {
    return Long.valueOf(1).equals(1);
  }

  //@ ensures \result == (s.equals("Aa") ? 1 : s.equals("BB") ? 2 : 0);
  static int collidingHashes(String s) {
    switch (s) {
      case "Aa":
        return 1;
      case "BB":
        return 2;
      default:
        return 0;
    }
  }

  //@ requires s.equals("a");
  //@ ensures \result;
  static boolean stringIdentity(String s) { // expect: postcondition
    return s == "a";
  }

  static char last(String s) { // expect: precondition
    return s.charAt(s.length() - 1);
  }

  static char lastOfLonger(String s) {
    String t = s + "!";
    return t.charAt(t.length() - 1);
  }

  static IntUnaryOperator faultyLambda() { // expect: division-by-zero
    return n -> 1 / n;
  }

  //@ ensures \result == 0;
  static int writtenByALambda(List<String> l) { // expect: postcondition
    int[] seen = {0};
    l.forEach(s -> seen[0] = 1);
    return seen[0];
  }

  static IntSupplier boundToNull(@Nullable String s) { // expect: null-dereference
    return s::length;
  }

  static final class Box<T extends Comparable<T>> {
    private T item;

    //@ ensures get() == item;
    Box(T item) {
      this.item = item;
    }

    T get() {
      return item;
    }
  }

  //@ ensures \result == 2;
  static int generic() {
    return new Box<>("ab").get().length();
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  static int polluted() { // expect: cast
    List<String> l = new ArrayList<>();
    List raw = l;
    raw.add(1);
    return l.get(0).length();
  }

  static int sum(int... parts) {
    return parts.length;
  }

  //@ ensures \result == 3;
  static int variableArity() {
    return sum(1, 2, 3);
  }
}
