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

  static int[] histogram(String s) {
    int[] seen = new int[26];
    for (int i = 0; i < s.length(); i++) {
      char c = s.charAt(i);
      if (c >= 'a' && c <= 'z') {
        seen[c - 'a']++;
      }
    }
    return seen;
  }

  //@ requires seen.length == 26;
  static void addsToAHistogram(int[] seen, String s) { // expect: overflow
    for (int i = 0; i < s.length(); i++) {
      seen[0]++;
    }
  }

  //@ ensures \result.length() == s.length();
  static String reversed(String s) {
    StringBuilder text = new StringBuilder();
    for (int i = s.length() - 1; i >= 0; i--) {
      text.append(s.charAt(i));
    }
    return text.toString();
  }

  //@ ensures \result == -1 || (0 <= \result && \result < a.length && a[\result] == key);
  //@ ensures \result == -1 ==> (\forall int i; 0 <= i && i < a.length; a[i] != key);
  static int lastIndex(int[] a, int key) {
    int found = -1;
    for (int i = 0; i < a.length; i++) {
      if (a[i] == key) {
        found = i;
      }
    }
    return found;
  }

  //@ ensures \result == -1 ==> (\forall int i; 0 <= i && i < a.length; a[i] != key);
  static int lastIndexMissesTheFirst(int[] a, int key) { // expect: postcondition
    int found = -1;
    for (int i = 1; i < a.length; i++) {
      if (a[i] == key) {
        found = i;
      }
    }
    return found;
  }
}
