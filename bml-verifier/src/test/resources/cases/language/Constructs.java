public class Constructs {
  int x;
  int y;
  //@ ghost int writes;

  //@ requires writes < 10;
  //@ assignable x, writes;
  //@ ensures writes == \old(writes) + 1 && \not_modified(y);
  void counted() {
    x = 1;
    //@ set writes++;
  }

  //@ assignable x;
  void ghostOutsideTheFrame() { // expect: frame
    //@ set writes = 0;
  }

  //@ ensures \not_modified(x);
  void modified() { // expect: postcondition
    x = 0;
  }

  //@ old int before = x;
  //@ requires before < 10;
  //@ {| requires up; ensures x == before + 1; also requires !up; ensures x == before; |}
  void nested(boolean up) {
    if (up) x++;
  }

  //@ {| requires up; ensures x == 1; also requires !up; ensures x == 0; |}
  void nestedHalfDone(boolean up) { // expect: postcondition
    x = 1;
  }

  //@ assignable this.*;
  void whole(Constructs other) {
    x = y = 0;
  }

  //@ assignable this.*;
  void wholeOfAnother(Constructs other) { // expect: frame
    other.x = 0;
  }

  //@ requires a.length > 3;
  //@ assignable a[1 .. 2];
  static void slice(int[] a) {
    a[1] = a[2] = 0;
  }

  //@ requires a.length > 3;
  //@ assignable a[1 ..];
  //@ ensures a[3] == \old(a[3]);
  static void keepsTheRest(int[] a) {
    slice(a);
  }

  //@ requires a.length > 3;
  //@ assignable a[2 ..];
  static void widerSlice(int[] a) { // expect: frame
    slice(a);
  }

  //@ accessible x;
  /*@ pure @*/ int readsX() {
    return x / 2;
  }

  //@ accessible x;
  /*@ pure @*/ int readsY() { // expect: frame
    return y / 2;
  }

  //@ ensures readsX() == \old(readsX());
  void writesY() {
    y = 0;
  }

  //@ ensures readsX() == \old(readsX());
  void writesX() { // expect: postcondition
    x = 0;
  }

  /*@ function @*/ int notAFunction() { // expect: frame
    return x / 2;
  }

  /*@ pure @*/ int notPure() { // expect: frame
    return x = 0;
  }

  //@ requires n >= 0;
  //@ measured_by n;
  //@ ensures \result == 0;
  static int down(int n) {
    return n == 0 ? 0 : down(n - 1);
  }

  //@ measured_by n;
  static int stays(int n) { // expect: termination
    return n == 0 ? 0 : stays(n);
  }

  //@ requires m >= 0 && n >= 0;
  //@ measured_by m, n;
  static void lexicographic(int m, int n) {
    if (n > 0) lexicographic(m, n - 1);
    else if (m > 0) lexicographic(m - 1, 100);
  }

  static void spins(int n) { // expect: termination
    //@ decreases n;
    while (n > 0) {
      n = n / 2 * 2;
    }
  }

  //@ diverges true;
  //@ ensures false;
  static /*@ pure @*/ int never() {
    while (true) {}
  }

  //@ ensures never() == 1;
  static void learnsFromNever() { // expect: postcondition
  }

  //@ requires n > 0 && n < 0;
  static void impossible(int n) { // expect: vacuous
  }

  static void assumesFalse(int n) { // expect: vacuous
    //@ assume n != n;
  }

  static int assumes(int n) {
    //@ assume n > 0;
    return 1 / n;
  }

  static void unreached(int n) {
    if (n > 0 && n < 0) {
      //@ unreachable;
    }
  }

  static void reached(int n) { // expect: assertion
    if (n > 0) {
      //@ unreachable;
    }
  }

  //@ requires a[0] > 0;
  static void undefinedIndex(int[] a) { // expect: undefined-spec
  }

  //@ ensures n / n == 1 || n == 0;
  static void undefinedQuotient(int n) { // expect: undefined-spec
  }

  //@ ensures n == 0 || n / n == 1;
  static void definedQuotient(int n) {}

  //@ ensures \typeof(\result) == \type(String[]) && \elemtype(\typeof(\result)) <: \type(Comparable);
  static Object strings() {
    return new String[0];
  }

  //@ ensures \typeof(\result) == \type(Number);
  static Number exactly(Number n) { // expect: postcondition
    return n;
  }

  //@ requires \nonnullelements(a) && a.length > 0;
  static int first(/*@ nullable @*/ String[] a) {
    return a[0].length();
  }

  //@ requires a != null && a.length > 0;
  static int firstOfAny(/*@ nullable @*/ String[] a) { // expect: null-dereference
    return a[0].length();
  }

  //@ ensures (\let int d = a / 2; \result == d + d) && \result <= \java_math(a + 1);
  static int evenPart(int a) { // expect: postcondition
    return a / 2 * 2;
  }

  //@ ensures \safe_math(a + 1) > a;
  static void safeMath(int a) { // expect: undefined-spec
  }

  //@ ensures a + 1 > a && (\real) a / 2 * 2 == a;
  static void unbounded(int a) {}

  //@ ensures \result == \java_math(a + b);
  static /*@ code_java_math @*/ int wraps(int a, int b) {
    return a + b;
  }

  //@ requires a.length == 2;
  //@ ensures \result == (\max int i; 0 <= i < 2; a[i]);
  static int larger(int[] a) {
    return Math.max(a[0], a[1]);
  }

  //@ requires a.length == 2;
  //@ ensures \result == (\min int i; 0 <= i < 2; a[i]);
  static int notSmaller(int[] a) { // expect: postcondition
    return a[0];
  }

  //@ ensures \result == (\product int i; 1 <= i <= 4; i);
  static int factorialOfFour() {
    return 24;
  }

  //@ ensures \result == (\num_of int i; 0 <= i < 4; i % 2 == 0);
  static int miscounted() { // expect: postcondition
    return 3;
  }

  void loops(int[] a) {
    //@ loop_invariant \count == i && i <= a.length && y == \old(y, LoopInit);
    //@ loop_modifies a[*];
    for (int i = 0; i < a.length; i++) a[i] = 0;
  }

  void loopWritesMore(int[] a) { // expect: loop-frame
    //@ loop_modifies a[*];
    for (int i = 0; i < a.length; i++) x = 0;
  }

  static void loopStartsWrong(int n) { // expect: loop-invariant-entry
    //@ loop_invariant i <= n;
    for (int i = 0; i < n; i++) {}
  }

  //@ requires n >= 0 && n < 100;
  static void loopStepsOver(int n) { // expect: loop-invariant-step
    //@ loop_invariant i <= n;
    for (int i = 0; i < n; i += 2) {}
  }

  interface Gauge {
    //@ model instance int level;
    //@ instance invariant level >= 0;

    //@ assignable level;
    //@ ensures level == 0;
    void drain();
  }

  static class Tank implements Gauge {
    private int litres; //@ in level;
    //@ represents level = litres;

    public void drain() {
      litres = 0;
    }
  }

  static class Leaky implements Gauge {
    private int litres; //@ in level;
    //@ represents level = litres;

    public void drain() { // expect: postcondition
      litres = 1;
    }
  }

  //@ ensures g.level == 0 && \invariant_for(g);
  static void drains(Gauge g) {
    g.drain();
  }

  //@ ensures g.level == \old(g.level);
  static void drainsUnnoticed(Gauge g) { // expect: postcondition
    g.drain();
  }

  static class Chosen {
    int size;
    //@ invariant size >= 0;
    //@ model int slot;
    //@ represents slot \such_that 0 <= slot && slot <= size;

    //@ ensures slot <= \result;
    int bound() {
      return size;
    }

    //@ ensures slot == \result;
    int guess() { // expect: postcondition
      return 0;
    }
  }

  static class Axiomatic {
    //@ model static int secret(int n);
    //@ axiom secret(0) == 1;

    //@ ensures \result == secret(0);
    static int known() {
      return 1;
    }

    //@ ensures \result == secret(1);
    static int unknown() { // expect: postcondition
      return 1;
    }
  }
}
