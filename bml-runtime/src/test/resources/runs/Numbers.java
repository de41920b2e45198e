/** Arithmetic in specifications is unbounded, and in code it is checked. */
public class Numbers {
  //@ requires a + b > Integer.MAX_VALUE;
  static void bigSum(int a, int b) {}

  //@ ensures \result == a * b;
  static /*@ code_java_math @*/ long product(long a, long b) { return a * b; }

  //@ requires a * a * a / b > Long.MAX_VALUE && -a - 1 == ~a && a * a % 7 >= 0;
  static void huge(long a, long b) {}

  //@ requires -a > 0 && a / -1 > 0 && a < (\bigint) Long.MAX_VALUE + 1;
  static void least(long a) {}

  //@ requires \java_math(a + 1) < a && (byte) (a + 2) == 1 && (a << 33) == -2 && (a >>> 30 ^ 1 | 4) == 4;
  static void wrapping(int a) {}

  //@ requires twice(a + 1) >= 0;
  static void passed(int a) {}

  static /*@ pure code_java_math @*/ long twice(int n) { return 2L * n; }

  //@ requires x <= y || x > y;
  //@ requires (int) x == 1 ==> (float) y * 2f != 0.5f;
  static void ordered(double x, double y) {}

  //@ requires (\let \bigint s = a + a; s > a ? s : -s) >= 0;
  //@ requires (c == 'a' ^ false) & (("" + c + a + true).length() > 5 <==> true);
  static void mixed(long a, char c) {}

  //@ requires o instanceof String && ((String) o).isEmpty() <=!=> \typeof(o) <: \type(Number);
  //@ requires new int[] {1, 2}.length == new String[2][3].length;
  static void types(Object o) {}

  //@ requires \elemtype(\typeof(a)) == \type(String) && \nonnullelements(a);
  static void exact(Object[] a) {}

  static int add(int a, int b) { return a + b; }
  static long multiply(long a, long b) { return a * b; }
  static int divide(int a, int b) { return a / b; }
  static long negate(long a) { return -a; }
  static int decrement(int a) { a--; return a; }
  static byte narrow(long a) { return (byte) a; }
  static int inLambda(int a) { return ((java.util.function.IntSupplier) () -> a - 1).getAsInt(); }
  static /*@ code_java_math @*/ int wraps(int a) { return ((java.util.function.IntSupplier) () -> a - 1).getAsInt(); }

  @Override public int hashCode() { return add(1 << 30, 0) * 31; }

  static class Runs {
    static void beyondInt() { bigSum(Integer.MAX_VALUE, 1); } // holds
    static void withinInt() { bigSum(Integer.MAX_VALUE, 0); } // violates precondition
    static void smallProduct() { product(1L << 31, -3); } // holds
    static void wrappedProduct() { product(1L << 32, 1L << 32); } // violates postcondition \result = 0
    static void beyondLong() { huge(Long.MAX_VALUE, 2); } // holds
    static void withinLong() { huge(2, 2); } // violates precondition
    static void byZero() { huge(Long.MAX_VALUE, 0); } // violates undefined-spec
    static void leastNegated() { least(Long.MIN_VALUE); } // holds
    static void wrapped() { wrapping(Integer.MAX_VALUE); } // holds
    static void notWrapped() { wrapping(1); } // violates precondition
    static void fits() { passed(5); } // holds
    static void doesNotFit() { passed(Integer.MAX_VALUE); } // violates undefined-spec 2147483648 does not fit
    static void numbers() { ordered(1.5, 2); ordered(2, 0.25); } // holds
    static void notANumber() { ordered(Double.NaN, 1); } // violates precondition x = NaN
    static void floats() { ordered(1.5, 0.25); } // violates precondition
    static void letAndText() { mixed(Long.MIN_VALUE, 'a'); mixed(3, 'a'); } // holds
    static void otherLetter() { mixed(3, 'b'); } // violates precondition c = 'b'
    static void typesHold() { types(""); types(1); exact(new String[] {""}); } // holds
    static void typesFail() { types("x"); } // violates precondition o = "x"
    static void otherElements() { exact(new Object[] {""}); } // violates precondition
    static void inRange() { add(1, 2); multiply(3, 4); divide(5, -1); negate(6); decrement(7); narrow(8); inLambda(9); } // holds
    static void addition() { add(Integer.MAX_VALUE, 1); } // violates overflow 2147483647 + 1
    static void multiplication() { multiply(1L << 32, 1L << 31); } // violates overflow multiplication
    static void division() { divide(Integer.MIN_VALUE, -1); } // violates overflow division
    static void negation() { negate(Long.MIN_VALUE); } // violates overflow negation
    static void counter() { decrement(Integer.MIN_VALUE); } // violates overflow -2147483648 - 1
    static void conversion() { narrow(128); } // violates overflow (byte) 128
    static void lambda() { inLambda(Integer.MIN_VALUE); } // violates overflow a lambda in Numbers.inLambda
    static void onPurpose() { wraps(Integer.MIN_VALUE); new Numbers().hashCode(); } // holds
  }
}
