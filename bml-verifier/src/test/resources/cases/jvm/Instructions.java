public class Instructions {
  //@ ensures \result == (a < 0 ? a + 256 : a);
  static int unsignedByte(byte a) {
    return a & 0xff;
  }

  //@ ensures \result >= 0;
  static int signedByte(byte a) { // expect: postcondition
    return a;
  }

  //@ requires 0 <= a && a <= 65535;
  static char toChar(int a) {
    return (char) a;
  }

  static short toShort(char a) { // expect: overflow
    return (short) a;
  }

  static int toInt(long a) { // expect: overflow
    return (int) a;
  }

  //@ ensures \result == (long) a * b;
  static long wideProduct(int a, int b) {
    return (long) a * b;
  }

  static long lateWidening(int a, int b) { // expect: overflow
    return a * b;
  }

  //@ requires b != 0;
  static long quotient(long a, long b) { // expect: overflow
    return a / b;
  }

  //@ requires a < 0;
  //@ ensures -3 < \result && \result <= 0;
  static long remainder(long a) {
    return a % 3;
  }

  static long remainderOfAny(long a, long b) { // expect: division-by-zero
    return a % b;
  }

  static long negated(long a) { // expect: overflow
    return -a;
  }

  //@ ensures \result == a;
  static long maskedShift(long a) {
    return a << 64;
  }

  //@ ensures \result == a;
  static long unmaskedShift(long a) { // expect: postcondition
    return a << 32;
  }

  //@ ensures \result >= 0;
  static long logicalShift(long a) {
    return a >>> 1;
  }

  //@ ensures \result >= 0;
  static long arithmeticShift(long a) { // expect: postcondition
    return a >> 1;
  }

  //@ ensures \result == -1;
  static int withComplement(int a) {
    return a | ~a;
  }

  //@ requires d != d;
  //@ ensures \result == 0;
  static long ofNaN(double d) {
    return (long) d;
  }

  //@ requires f > 3e9f;
  //@ ensures \result == Integer.MAX_VALUE;
  static int saturates(float f) {
    return (int) f;
  }

  //@ ensures \result == a;
  static int throughFloat(int a) { // expect: postcondition
    return (int) (float) a;
  }

  //@ ensures \result;
  static boolean ordered(float a, float b) { // expect: postcondition
    return a < b || a >= b;
  }

  //@ ensures !\result;
  static boolean bothWays(double a, double b) {
    return a < b && a > b;
  }

  //@ requires a.length > 0 && a[0] < 100;
  //@ ensures \result == \old(a[0]) && a[0] == \result + 1;
  static long postIncrement(long[] a) {
    return a[0]++;
  }

  //@ requires a.length > 0 && a[0] < 100;
  //@ ensures \result == \old(a[0]);
  static long preIncrement(long[] a) { // expect: postcondition
    return ++a[0];
  }

  long wide;
  int narrow;

  //@ ensures wide == v && narrow == v && \result == v;
  long chained(int v) {
    return wide = narrow = v;
  }

  //@ ensures \result == (k == 1 || k == 2 ? 3 : k == 3 ? 2 : 0);
  static int table(int k) {
    int r = 0;
    switch (k) {
      case 1:
      case 2:
        r++;
      case 3:
        r += 2;
    }
    return r;
  }

  //@ ensures k == -1000 ==> \result == 1;
  static int lookup(int k) { // expect: postcondition
    int r = 0;
    switch (k) {
      case -1000:
        r = 1;
      case 1000:
        r = 2;
    }
    return r;
  }

  //@ ensures \result == 0;
  static int separateRows() {
    int[][] m = new int[2][2];
    m[0][0] = 1;
    return m[1][0];
  }

  static int missingRow() { // expect: null-dereference
    int[][] m = new int[2][];
    return m[1][0];
  }

  static int[][] negativeWidth(int n) { // expect: array-size
    return new int[0][n];
  }

  static void covariant() { // expect: array-store
    Object[] a = new String[1];
    a[0] = 1;
  }

  static void fitting() {
    Object[] a = new String[1];
    a[0] = "s";
  }

  //@ ensures \result == 1;
  static int locked(Object lock) {
    synchronized (lock) {
      return 1;
    }
  }

  static void lockedOnNull(/*@ nullable @*/ Object lock) { // expect: null-dereference
    synchronized (lock) {
      return;
    }
  }

  static void throwsNull(/*@ nullable @*/ RuntimeException e) { // expect: null-dereference
    throw e;
  }

  //@ ensures \result;
  static boolean arrayTypes() {
    Object o = new String[1][1];
    return o instanceof Object[] && o instanceof Cloneable && !(o instanceof String[]);
  }

  static Object[] primitiveArray() { // expect: cast
    Object o = new int[0];
    return (Object[]) o;
  }
}
