/** JML's modifiers, on members and on classes. */
public class Modifiers {
  private /*@ spec_public @*/ int open;
  private /*@ spec_protected @*/ int inherited;
  int x;

  /*@ pure @*/ int pure() { return x; }

  /*@ pure @*/ int pureFaulty() { return x = 1; } // expect: frame

  /*@ function @*/ int function(int n) { return n / 2; }

  /*@ function @*/ int functionFaulty(int n) { return x / 2; } // expect: frame

  //@ ensures open == 1 && inherited == 2;
  public void visibleFields() {
    open = 1;
    inherited = 2;
  }

  //@ ensures open == 1 && inherited == 1;
  public void visibleFieldsFaulty() { // expect: postcondition
    open = 1;
    inherited = 2;
  }

  //@ ensures \result == 1;
  private /*@ spec_public @*/ int specPublic() { return 1; }

  //@ ensures \result == 2;
  private /*@ spec_public @*/ int specPublicFaulty() { return 1; } // expect: postcondition

  //@ ensures \result == 1;
  private /*@ spec_protected @*/ int specProtected() { return 1; }

  //@ ensures \result == 2;
  private /*@ spec_protected @*/ int specProtectedFaulty() { return 1; } // expect: postcondition

  //@ ensures \result > 0;
  static /*@ skipesc @*/ int skipped() { return 0; } // expect: skipped

  //@ ensures \result > 0;
  static int trustsSkipped() { return skipped(); }

  //@ ensures \result > 1;
  static int trustsSkippedFaulty() { return skipped(); } // expect: postcondition

  /*@ skipesc @*/
  static class Skipped {
    int divide(int n) { return 1 / n; } // expect: skipped
  }

  //@ requires n > 0;
  static /*@ skiprac @*/ int skipracChecks(int n) { return 1 / n; }

  //@ requires n >= 0;
  static /*@ skiprac @*/ int skipracChecksFaulty(int n) { return 1 / n; } // expect: division-by-zero

  /*@ pure @*/
  static class Pure {
    int n;

    int get() { return n; }
  }

  /*@ pure @*/
  static class PureFaulty {
    int n;

    int get() { return n = 1; } // expect: frame
  }

  static class Helper {
    int n;
    //@ invariant n >= 0;

    private /*@ helper @*/ void breaks() { n = -1; }
  }

  static class HelperFaulty {
    int n;
    //@ invariant n >= 0;

    private void breaks() { n = -1; } // expect: invariant
  }

  static class HelperAssumesNothing {
    int n;
    //@ invariant n >= 0;

    //@ ensures \result >= 0;
    int get() { return n; }
  }

  static class HelperAssumesNothingFaulty {
    int n;
    //@ invariant n >= 0;

    //@ ensures \result >= 0;
    /*@ helper @*/ int get() { return n; } // expect: postcondition
  }

  static int parameter(/*@ non_null @*/ String s) { return s.length(); }

  static int parameterFaulty(/*@ nullable @*/ String s) { return s.length(); } // expect: null-dereference

  static class Field {
    /*@ nullable @*/ String name = "";

    void clear() { name = null; }
  }

  static class FieldFaulty {
    /*@ non_null @*/ String name = "";

    void clear() { name = null; } // expect: nullity
  }

  static int nullableArray(String[] a) { return a.length; }

  static int nullableArrayFaulty(String /*@ nullable @*/ [] a) { return a.length; } // expect: null-dereference

  //@ requires a != null && a.length > 0;
  static int nullableElements(String[] a) { return a[0].length(); }

  //@ requires a != null && a.length > 0;
  static int nullableElementsFaulty(/*@ nullable @*/ String[] a) { return a[0].length(); } // expect: null-dereference

  //@ requires a.length > 1 && a[0] != null;
  static int nullableRows(int[] /*@ nullable @*/ [] a) { return a[0].length; }

  //@ requires a.length > 1 && a[0] != null;
  static int nullableRowsFaulty(int[] /*@ nullable @*/ [] a) { return a[1].length; } // expect: null-dereference

  /*@ nullable_by_default @*/
  static int markedAgainstTheDefault(/*@ non_null @*/ String s) { return s.length(); }

  /*@ nullable_by_default @*/
  static int markedAgainstTheDefaultFaulty(String s) { return s.length(); } // expect: null-dereference

  /*@ nullable_by_default @*/
  static class NullableByDefault {
    String result() { return null; }

    /*@ non_null_by_default @*/ int parameter(String s) { return s.length(); }
  }

  /*@ nullable_by_default @*/
  static class NullableByDefaultFaulty {
    /*@ non_null_by_default @*/ String result() { return null; } // expect: nullity

    int parameter(String s) { return s.length(); } // expect: null-dereference
  }

  /*@ code_java_math @*/
  static class Outer {
    static class Inner {
      static int next(int n) { return n + 1; }
    }
  }

  /*@ code_safe_math @*/
  static class OuterFaulty {
    static class Inner {
      static int next(int n) { return n + 1; } // expect: overflow
    }
  }

  //@ ensures n < Integer.MAX_VALUE ==> \result > n;
  static /*@ code_java_math @*/ int codeJavaMath(int n) { return n + 1; }

  //@ ensures \result > n;
  static /*@ code_java_math @*/ int codeJavaMathFaulty(int n) { return n + 1; } // expect: postcondition

  //@ requires n < Integer.MAX_VALUE;
  static /*@ code_safe_math @*/ int codeSafeMath(int n) { return n + 1; }

  //@ requires n <= Integer.MAX_VALUE;
  static /*@ code_safe_math @*/ int codeSafeMathFaulty(int n) { return n + 1; } // expect: overflow

  //@ requires n < Integer.MAX_VALUE;
  static /*@ code_bigint_math @*/ int codeBigintMath(int n) { return n + 1; }

  //@ requires n <= Integer.MAX_VALUE;
  static /*@ code_bigint_math @*/ int codeBigintMathFaulty(int n) { return n + 1; } // expect: overflow

  /*@ spec_java_math @*/
  static class Wrapping {
    //@ ensures n + 1 > n;
    /*@ spec_bigint_math @*/ static void next(int n) {}
  }

  /*@ spec_java_math @*/
  static class WrappingFaulty {
    //@ ensures n + 1 > n;
    static void next(int n) {} // expect: postcondition
  }

  //@ ensures \result || !\result;
  static boolean unpredictable() { return System.nanoTime() == System.nanoTime(); }

  //@ ensures \result;
  static boolean unpredictableFaulty() { return System.nanoTime() == System.nanoTime(); } // expect: postcondition

  //@ behavior requires true;
  static void checks(/*@ nullable @*/ Object o) { java.util.Objects.requireNonNull(o); }

  //@ normal_behavior requires true;
  static void checksFaulty(/*@ nullable @*/ Object o) { java.util.Objects.requireNonNull(o); } // expect: exception|precondition
}
