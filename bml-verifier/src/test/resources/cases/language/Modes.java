/** Arithmetic modes of code and of specifications. */
public class Modes {
  //@ requires n == Integer.MAX_VALUE;
  //@ ensures n + 1 < 0;
  /*@ spec_java_math @*/ static void specificationWraps(int n) {}

  //@ requires n == Integer.MAX_VALUE;
  //@ ensures n + 1 < 0;
  static void specificationIsUnbounded(int n) { // expect: postcondition
  }

  //@ requires n < 100;
  //@ ensures n + 1 > n;
  /*@ spec_safe_math @*/ static void specificationFits(int n) {}

  //@ ensures n + 1 > n;
  /*@ spec_safe_math @*/ static void specificationMustFit(int n) { // expect: undefined-spec
  }

  //@ requires n < 100;
  //@ ensures \result == n + 1;
  /*@ code_bigint_math @*/ static int unboundedWithinBounds(int n) {
    return n + 1;
  }

  //@ ensures \result == n + 1;
  /*@ code_bigint_math @*/ static int theJvmStillWraps(int n) { // expect: overflow
    return n + 1;
  }

  /*@ code_java_math @*/
  static class Wrapping {
    static int wrapsLikeItsClass(int n) {
      return n + 1;
    }

    /*@ code_safe_math @*/ static int asksToBeChecked(int n) { // expect: overflow
      return n + 1;
    }
  }
}
