import java.util.List;

/** Facts that nobody wrote down, each beside a twin for which the fact is false. */
public class Derived {
  static final List<String> NAMES = List.of("a", "b");

  static int secondName() {
    return NAMES.get(1).length();
  }

  static int thirdName() { // expect: precondition
    return NAMES.get(2).length();
  }

  static long sumOfInts(int[] a) {
    long sum = 0;
    for (int v : a) {
      sum += v;
    }
    return sum;
  }

  static long sumOfLongs(long[] a) { // expect: overflow
    long sum = 0;
    for (long v : a) {
      sum += v;
    }
    return sum;
  }

  static class Point {
    static int made;
    final int x;

    //@ requires x >= 0;
    Point(int x) {
      this.x = x;
    }

    //@ requires x >= 0;
    Point(int x, boolean counted) {
      this.x = x;
      made = 1;
    }
  }

  /*@ pure @*/ static Point origin() {
    return new Point(0);
  }

  /*@ pure @*/ static Point countedOrigin() { // expect: frame
    return new Point(0, true);
  }

  //@ requires a.length > 1 && a[0] == 7;
  //@ ensures a[0] == 7;
  static void innerLoopKeepsTheOuterInvariant(int[] a, int rounds) {
    //@ loop_invariant a[0] == 7;
    for (int i = 0; i < rounds; i++) {
      for (int j = 1; j < a.length; j++) {
        a[j] = i;
      }
    }
  }

  //@ requires a.length > 1 && a[0] == 7;
  static void innerLoopBreaksIt(int[] a, int rounds) { // expect: loop-invariant-step
    //@ loop_invariant a[0] == 7;
    for (int i = 0; i < rounds; i++) {
      for (int j = 0; j < a.length; j++) {
        a[j] = i;
      }
    }
  }

  //@ requires a.length > 0;
  //@ ensures (\exists int i; 0 <= i && i <= a.length; a[i] == \result);
  static int witnessBeforeTheEnd(int[] a) {
    return a[0];
  }

  //@ ensures (\exists int i; 0 <= i && i <= a.length; a[i] == \result);
  static int noWitness(int[] a) { // expect: undefined-spec
    return 0;
  }

  //@ requires balance >= 0 && amount > 0;
  //@ ensures \result >= balance;
  static double deposit(double balance, double amount) {
    return balance + amount;
  }

  //@ requires balance >= 0 && amount > 0;
  //@ ensures \result > balance;
  static double depositMayBeRoundedAway(double balance, double amount) { // expect: postcondition
    return balance + amount;
  }

  //@ requires 0 <= amount && amount <= balance;
  //@ ensures \result >= 0;
  static double infinityLessInfinity(double balance, double amount) { // expect: postcondition
    return balance - amount;
  }
}
