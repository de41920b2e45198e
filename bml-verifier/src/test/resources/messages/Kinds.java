/** One method for each kind of problem, where few values fail. */
public class Kinds {
  public int level = 1;
  public int other;
  //@ public invariant level > 0;
  //@ public constraint other >= \old(other);

  //@ requires n >= 0 && n != 3;
  static /*@ pure @*/ void take(int n) {}

  //@ requires n == 3;
  static void precondition(int n) {
    take(n);
  }

  //@ requires x >= 0;
  //@ ensures \result >= 0 && \result != 5;
  static int postcondition(int x) {
    return x;
  }

  //@ signals (IllegalStateException e) x < 0;
  static void exceptionalPostcondition(int x) {
    if (x <= 0) {
      throw new IllegalStateException();
    }
  }

  //@ normal_behavior requires x >= 0;
  static void exception(int x) {
    if (x == 0) {
      throw new IllegalStateException();
    }
  }

  //@ requires level == 1;
  void invariant() {
    level--;
  }

  //@ requires level == 1 && other == 1;
  void constraint() {
    other = 0;
  }

  //@ requires level == 1;
  //@ assignable other;
  void frame() {
    level = 2;
  }

  //@ requires n == 0;
  static void loopInvariantEntry(int n) {
    //@ loop_invariant i <= n;
    for (int i = 1; i < n; i++) {}
  }

  //@ requires n == 1;
  static void loopInvariantStep(int n) {
    //@ loop_invariant 0 <= i && i <= n;
    for (int i = 0; i < n; i += 2) {}
  }

  //@ requires a.length == 1 && a[0] == 0;
  static void loopFrame(int[] a) {
    //@ loop_modifies \nothing;
    for (int i = 0; i < a.length; i++) {
      a[i] = 0;
    }
  }

  //@ requires n == 1;
  static void termination(int n) {
    //@ decreases n;
    while (n > 0) {}
  }

  static void assertion(int x) {
    //@ assert x != 4;
  }

  static String nullity(boolean known) {
    return known ? "yes" : null;
  }

  static int nullDereference(int /*@ nullable @*/ [] a) {
    return a.length;
  }

  static int arrayIndex(int[] a) {
    return a[0];
  }

  //@ requires n >= -1;
  static int[] arraySize(int n) {
    return new int[n];
  }

  static void arrayStore() {
    Object[] texts = new String[1];
    texts[0] = new int[0];
  }

  static String cast(boolean text) {
    Object value = text ? "text" : new int[0];
    return (String) value;
  }

  static int divisionByZero(int parts) {
    return 100 / parts;
  }

  static int overflow(int x) {
    return x - 1;
  }

  //@ ensures 1 / x <= 1;
  static void undefinedSpec(int x) {}

  //@ requires x > 0 && x < 0;
  static void vacuous(int x) {}

  //@ ensures (\sum int i; 0 <= i && i < a.length; a[i]) == 0;
  static void unsupported(double[] a) {}

  static void escapeHatch(int x) {
    //@ assume x > 0;
  }
}
