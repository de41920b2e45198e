/** Instructions on float and double. Each twin has the same code, and differs in its contract. */
public class Floating {
  //@ ensures \result == (which == 0 ? 0 : which == 1 ? 1 : which == 2 ? 2 : 0.1f);
  static float floatConstants(int which) {
    return which == 0 ? 0f : which == 1 ? 1f : which == 2 ? 2f : 0.1f;
  }

  //@ ensures \result == (which == 0 ? 0 : which == 1 ? 1 : which == 2 ? 2 : 0.1);
  static float floatConstantsFaulty(int which) { // expect: postcondition
    return which == 0 ? 0f : which == 1 ? 1f : which == 2 ? 2f : 0.1f;
  }

  //@ ensures \result == (which == 0 ? 0 : which == 1 ? 1 : 0.1);
  static double doubleConstants(int which) {
    return which == 0 ? 0.0 : which == 1 ? 1.0 : 0.1;
  }

  //@ ensures \result == (which == 0 ? 0 : which == 1 ? 1 : 0.1f);
  static double doubleConstantsFaulty(int which) { // expect: postcondition
    return which == 0 ? 0.0 : which == 1 ? 1.0 : 0.1;
  }

  //@ ensures \result == 0;
  static float addRounds() {
    float large = 0x1p24f;
    return large + 1 - large;
  }

  //@ ensures \result == 1;
  static float addRoundsFaulty() { // expect: postcondition
    float large = 0x1p24f;
    return large + 1 - large;
  }

  //@ ensures \result == 0;
  static double addDoubleRounds() {
    double large = 0x1p53;
    return large + 1 - large;
  }

  //@ ensures \result == 1;
  static double addDoubleRoundsFaulty() { // expect: postcondition
    double large = 0x1p53;
    return large + 1 - large;
  }

  //@ ensures \result == Float.NEGATIVE_INFINITY;
  static float productOverflows() {
    float most = Float.MAX_VALUE;
    return -most * 2 / 2;
  }

  //@ ensures \result == -Float.MAX_VALUE;
  static float productOverflowsFaulty() { // expect: postcondition
    float most = Float.MAX_VALUE;
    return -most * 2 / 2;
  }

  //@ ensures \result == Double.NEGATIVE_INFINITY;
  static double doubleProductOverflows() {
    double most = Double.MAX_VALUE;
    return -most * 2 / 2;
  }

  //@ ensures \result == -Double.MAX_VALUE;
  static double doubleProductOverflowsFaulty() { // expect: postcondition
    double most = Double.MAX_VALUE;
    return -most * 2 / 2;
  }

  //@ ensures \result != \result;
  static float remainderByZero(float x) { return x % 0f; }

  //@ ensures \result == \result;
  static float remainderByZeroFaulty(float x) { return x % 0f; } // expect: postcondition

  //@ ensures \result != \result;
  static double doubleRemainderByZero(double x) { return x % 0.0; }

  //@ ensures \result == \result;
  static double doubleRemainderByZeroFaulty(double x) { return x % 0.0; } // expect: postcondition

  //@ ensures \result <==> x == x;
  static boolean ordered(float x) { return x < 1 || x >= 1; }

  //@ ensures \result <=!=> x == x;
  static boolean orderedFaulty(float x) { return x < 1 || x >= 1; } // expect: postcondition

  //@ ensures x == x ==> \result;
  static boolean orderedDouble(double x) { return x < 1 || x >= 1; }

  //@ ensures \result;
  static boolean orderedDoubleFaulty(double x) { return x < 1 || x >= 1; } // expect: postcondition

  //@ requires 0 <= n && n <= 16777216;
  //@ ensures \result == n;
  static int intThroughFloat(int n) { return (int) (float) n; }

  //@ requires 0 <= n && n <= 16777217;
  //@ ensures \result == n;
  static int intThroughFloatFaulty(int n) { return (int) (float) n; } // expect: postcondition

  //@ ensures \result == Integer.MAX_VALUE;
  static int doubleSaturates() {
    int most = Integer.MAX_VALUE;
    return (int) (most * 2.0);
  }

  //@ ensures \result == -2;
  static int doubleSaturatesFaulty() { // expect: postcondition
    int most = Integer.MAX_VALUE;
    return (int) (most * 2.0);
  }

  //@ ensures \result == 16777216;
  static long longThroughFloat() {
    long n = 16777217;
    return (long) (float) n;
  }

  //@ ensures \result == 16777217;
  static long longThroughFloatFaulty() { // expect: postcondition
    long n = 16777217;
    return (long) (float) n;
  }

  //@ ensures \result == (1L << 53);
  static long longThroughDouble() {
    long n = (1L << 53) + 1;
    return (long) (double) n;
  }

  //@ ensures \result == (1L << 53) + 1;
  static long longThroughDoubleFaulty() { // expect: postcondition
    long n = (1L << 53) + 1;
    return (long) (double) n;
  }

  //@ ensures \result == 0.1f;
  static double doubleThroughFloat() {
    double tenth = 0.1;
    return (float) tenth;
  }

  //@ ensures \result == 0.1;
  static double doubleThroughFloatFaulty() { // expect: postcondition
    double tenth = 0.1;
    return (float) tenth;
  }
}
