public class Inheriting {
  interface Scale<T> {
    //@ ensures \result >= 0;
    int weigh(T item);

    //@ ensures \result > 0;
    default int atLeastOne(T item) {
      return Math.max(1, weigh(item));
    }

    //@ ensures \result > 0;
    default int perhapsZero(T item) { // expect: postcondition
      return weigh(item);
    }
  }

  static class ByLength implements Scale<String> {
    public int weigh(String item) {
      return item.length();
    }
  }

  static class ByValue implements Scale<Integer> {
    public int weigh(Integer item) { // expect: postcondition
      return item;
    }
  }

  static Scale<String> byReference() {
    return String::length;
  }

  static Scale<Integer> byFaultyReference() { // expect: postcondition
    return Integer::intValue;
  }

  //@ requires k >= 0;
  static Scale<String> constant(int k) {
    return s -> k;
  }

  static Scale<String> anyConstant(int k) { // expect: postcondition
    return s -> k;
  }

  interface Sized {
    //@ ensures \result > 0;
    int size();
  }

  static class One {
    public int size() {
      return 1;
    }
  }

  static class Zero {
    public int size() {
      return 0;
    }
  }

  static class SizedOne extends One implements Sized {}

  static class SizedZero extends Zero implements Sized {} // expect: postcondition

  static class Counter {
    protected int count;
    //@ invariant count >= 0;
    //@ constraint count >= \old(count);
    //@ initially count == 0;

    Counter() {}

    Counter(int start) { // expect: postcondition
      count = 1;
    }

    Counter(boolean delegating) {
      this();
    }

    //@ requires count < 100;
    //@ assignable count;
    //@ ensures count > \old(count);
    void tick() {
      count++;
    }

    void reset() { // expect: constraint
      count = 0;
    }

    //@ assignable count;
    //@ ensures count == v;
    //@ signals_only \nothing;
    private /*@ helper @*/ void set(int v) {
      count = v;
    }

    //@ normal_behavior requires true;
    void dipsThroughAHelper() {
      int saved = count;
      set(-1);
      count = saved;
    }

    void callsBackWhileBroken(Runnable listener) { // expect: invariant
      int saved = count;
      count = -1;
      try {
        listener.run();
      } finally {
        count = saved;
      }
    }

    void spoils(Counter other) { // expect: invariant|constraint
      if (other != this) other.count = -1;
    }

    //@ requires other.count < 100;
    void raises(Counter other) {
      other.count++;
    }
  }

  static class Double extends Counter {
    void tick() {
      super.tick();
      if (count < 1000) count++;
    }
  }

  static class Logging extends Counter {
    int calls;

    void tick() { // expect: frame
      super.tick();
      calls = 1;
    }
  }

  //@ ensures \result == 0;
  static int startsAtZero() {
    return new Counter().count;
  }

  static class Limits {
    static int low = 1;
    static int high;
    //@ static invariant low < high;

    static {
      high = 10;
    }

    static void collapse() { // expect: invariant
      high = low;
    }

    //@ ensures \result > 0;
    static long width() {
      return (long) high - low;
    }
  }

  static class BadLimits {
    static int low;
    //@ static invariant low > 0;

    static { // expect: invariant
      low = 0;
    }
  }

  abstract static class Eager {
    Eager() { // expect: invariant
      describe();
    }

    abstract int describe();
  }

  static class Late extends Eager {
    final String name = String.valueOf(1);

    int describe() {
      return name.length();
    }
  }

  static class Maker {
    //@ ensures \fresh(\result);
    Object make() {
      return new Object();
    }
  }

  static class CovariantMaker extends Maker {
    int[] make() {
      return new int[0];
    }
  }

  static class StaleMaker extends Maker {
    String make() { // expect: postcondition
      return "";
    }
  }

  int total;
  //@ invariant total >= 0;

  class Member {
    //@ ensures \result >= 0;
    int total() {
      return total;
    }

    void overdraw() { // expect: invariant
      total = -1;
    }
  }

  //@ requires n > 0;
  static Sized anonymous(int n) {
    return new Sized() {
      public int size() {
        return Math.max(n, 1);
      }
    };
  }
}
