/** The expressions that only JML has. */
public class Backslashes {
  int x;
  int y;

  //@ ensures \result == \old(x);
  int old() {
    int kept = x;
    x = 0;
    return kept;
  }

  //@ ensures \result == \old(y);
  int oldFaulty() { // expect: postcondition
    int kept = x;
    x = 0;
    return kept;
  }

  //@ ensures (\forall int i; 0 <= i < 3; \result[i] == 0);
  static int[] forall() { return new int[] {0, 0, 0}; }

  //@ ensures (\forall int i; 0 <= i < 3; \result[i] == 0);
  static int[] forallFaulty() { return new int[] {0, 0, 1}; } // expect: postcondition

  //@ ensures \forall int i, j; i < j ==> i + 1 <= j;
  static void forallWithoutRange() {}

  //@ ensures \forall int i, j; i < j ==> i + 2 <= j;
  static void forallWithoutRangeFaulty() {} // expect: postcondition

  //@ ensures (\exists int i; 0 <= i < 2; \result[i] == 1);
  static int[] exists() { return new int[] {0, 1}; }

  //@ ensures (\exists int i; 0 <= i < 2; \result[i] == 1);
  static int[] existsFaulty() { return new int[] {0, 2}; } // expect: postcondition

  //@ ensures (\sum int i; 1 <= i <= 3; i) == 6;
  static void sum() {}

  //@ ensures (\sum int i; 1 <= i <= 3; i) == 3;
  static void sumFaulty() {} // expect: postcondition

  //@ ensures (\product int i; 2 <= i <= 4; i) == 24;
  static void product() {}

  //@ ensures (\product int i; 2 <= i <= 4; i) == 9;
  static void productFaulty() {} // expect: postcondition

  //@ ensures (\sum int i; 0 <= i < 0; i) + (\product int i; 0 <= i < 0; i) == 1;
  static void emptyFolds() {}

  //@ ensures (\sum int i; 0 <= i < 0; i) + (\product int i; 0 <= i < 0; i) == 0;
  static void emptyFoldsFaulty() {} // expect: postcondition

  //@ ensures (\num_of int i; 0 <= i < 3; i != 1) == 2;
  static void numOf() {}

  //@ ensures (\num_of int i; 0 <= i < 3; i != 1) == 3;
  static void numOfFaulty() {} // expect: postcondition

  //@ ensures (\min int i; 1 <= i <= 3; 5 - i) == 2;
  static void min() {}

  //@ ensures (\min int i; 1 <= i <= 3; 5 - i) == 4;
  static void minFaulty() {} // expect: postcondition

  //@ ensures (\max int i; 1 <= i <= 3; 5 - i) == 4;
  static void max() {}

  //@ ensures (\max int i; 1 <= i <= 3; 5 - i) == 2;
  static void maxFaulty() {} // expect: postcondition

  //@ ensures (\let long next = n + 1; next > n);
  static void let(int n) {}

  //@ ensures (\let long next = n + 1; next < n);
  static void letFaulty(int n) {} // expect: postcondition

  //@ ensures \fresh(\result);
  static Object fresh(Object o) { return new Object(); }

  //@ ensures \fresh(\result);
  static Object freshFaulty(Object o) { return o; } // expect: postcondition

  //@ ensures \not_modified(y);
  void notModified() { x = 0; }

  //@ ensures \not_modified(y, x);
  void notModifiedFaulty() { x = 0; } // expect: postcondition

  //@ requires a.length > 1;
  //@ ensures \not_modified(a[1 ..]);
  static void elementsNotModified(int[] a) { a[0] = 0; }

  //@ requires a.length > 1;
  //@ ensures \not_modified(a[*]);
  static void elementsNotModifiedFaulty(int[] a) { a[0] = 0; } // expect: postcondition

  //@ ensures \not_modified(y);
  void objectNotModified() { x = 0; }

  //@ ensures \not_modified(this.*);
  void objectNotModifiedFaulty() { x = 0; } // expect: postcondition

  //@ ensures \fresh(\result, \result[0]);
  static Object[] allFresh(Object o) { return new Object[] {new Object()}; }

  //@ ensures \fresh(\result, \result[0]);
  static Object[] allFreshFaulty(Object o) { return new Object[] {o}; } // expect: postcondition

  //@ requires \nonnullelements(a, b) && b != null && b.length > 0;
  static int allNonNull(/*@ nullable @*/ String[] a, /*@ nullable @*/ String[] b) {
    return b[0].length();
  }

  //@ requires \nonnullelements(a) && b != null && b.length > 0;
  static int allNonNullFaulty(/*@ nullable @*/ String[] a, /*@ nullable @*/ String[] b) { // expect: null-dereference
    return b[0].length();
  }

  //@ ensures \nonnullelements(\result);
  static /*@ nullable @*/ String[] nonNullElements() { return new String[] {"a", "b"}; }

  //@ ensures \nonnullelements(\result);
  static /*@ nullable @*/ String[] nonNullElementsFaulty() { return new String[] {"a", null}; } // expect: postcondition

  static class Natural {
    int n;
    //@ invariant n >= 0;

    //@ ensures \invariant_for(this);
    /*@ helper @*/ void set() { n = 1; }

    //@ ensures \invariant_for(this);
    /*@ helper @*/ void setFaulty() { n = -1; } // expect: postcondition
  }

  //@ ensures \typeof(\result) <: \type(CharSequence);
  static Object subtype() { return "a"; }

  //@ ensures \typeof(\result) <: \type(Number);
  static Object subtypeFaulty() { return "a"; } // expect: postcondition

  //@ ensures \elemtype(\typeof(\result)) == \type(int);
  static Object elementType() { return new int[0]; }

  //@ ensures \elemtype(\typeof(\result)) == \type(long);
  static Object elementTypeFaulty() { return new int[0]; } // expect: postcondition

  //@ ensures (\let \TYPE t = \typeof(a); t == \typeof(a));
  static void typeVariable(Object a, Object b) {}

  //@ ensures (\let \TYPE t = \typeof(a); t == \typeof(b));
  static void typeVariableFaulty(Object a, Object b) {} // expect: postcondition

  //@ ensures \result.getClass() <: CharSequence.class;
  static Object classForType() { return "a"; }

  //@ ensures \result.getClass() <: Number.class;
  static Object classForTypeFaulty() { return "a"; } // expect: postcondition

  //@ ensures ((\bigint) n) + 1 > n;
  static void bigint(long n) {}

  //@ ensures ((long) (n + 1) - 1) + 1 > n;
  static void bigintFaulty(long n) {} // expect: postcondition

  //@ ensures (\real) n / 2 * 2 == n;
  static void real(int n) {}

  //@ ensures (\real) (n / 2) * 2 == n;
  static void realFaulty(int n) {} // expect: postcondition

  //@ requires n == Integer.MAX_VALUE;
  //@ ensures \java_math(n + 1) < 0;
  static void javaMath(int n) {}

  //@ requires n == Integer.MAX_VALUE;
  //@ ensures \java_math(n + 1) > 0;
  static void javaMathFaulty(int n) {} // expect: postcondition

  //@ requires n < Integer.MAX_VALUE;
  //@ ensures \safe_math(n + 1) > n;
  static void safeMath(int n) {}

  //@ requires n <= Integer.MAX_VALUE;
  //@ ensures \safe_math(n + 1) > n;
  static void safeMathFaulty(int n) {} // expect: undefined-spec

  //@ ensures \bigint_math(n + 1) > n;
  static /*@ spec_java_math @*/ void bigintMath(int n) {}

  //@ ensures (n + 1) > n;
  static /*@ spec_java_math @*/ void bigintMathFaulty(int n) {} // expect: postcondition

  //@ ensures (\lbl seen \result) == 1;
  static int label() { return 1; }

  //@ ensures (\lbl seen \result) == 2;
  static int labelFaulty() { return 1; } // expect: postcondition

  //@ ensures (* anything at all *);
  static void informal() {}

  //@ ensures !(* anything at all *);
  static void informalFaulty() {} // expect: postcondition
}
