/** Instructions on objects and arrays, and the stack shuffles that their assignments need. */
public class References {
  static int shared;
  int count;
  long total;

  //@ ensures \result == -1;
  static int bytes() { return new byte[] {-1}[0]; }

  //@ ensures \result == 255;
  static int bytesFaulty() { return new byte[] {-1}[0]; } // expect: postcondition

  //@ ensures \result == 65535;
  static int chars() { return new char[] {'\uffff'}[0]; }

  //@ ensures \result == -1;
  static int charsFaulty() { return new char[] {'\uffff'}[0]; } // expect: postcondition

  //@ ensures \result == -1;
  static int shorts() { return new short[] {-1}[0]; }

  //@ ensures \result == 65535;
  static int shortsFaulty() { return new short[] {-1}[0]; } // expect: postcondition

  //@ ensures \result == 0.5;
  static float floats() { return new float[] {0.5f}[0]; }

  //@ ensures \result == 0;
  static float floatsFaulty() { return new float[] {0.5f}[0]; } // expect: postcondition

  //@ ensures \result == 0.5;
  static double doubles() { return new double[] {0.5}[0]; }

  //@ ensures \result == 0;
  static double doublesFaulty() { return new double[] {0.5}[0]; } // expect: postcondition

  //@ ensures \result == b;
  static Object objects(Object a, Object b) { return new Object[] {a, b}[1]; }

  //@ ensures \result == a;
  static Object objectsFaulty(Object a, Object b) { return new Object[] {a, b}[1]; } // expect: postcondition

  //@ requires 0 <= i && i < a.length;
  static int element(int[] a, int i) { return a[i]; }

  //@ requires 0 <= i && i <= a.length;
  static int elementFaulty(int[] a, int i) { return a[i]; } // expect: array-index

  //@ requires n >= 0;
  static int length(int n) { return new int[n].length; }

  //@ requires n >= -1;
  static int lengthFaulty(int n) { return new int[n].length; } // expect: array-size

  //@ ensures \result == 0;
  static int rowsAreApart() {
    int[][] grid = new int[2][2];
    grid[0][0] = 1;
    return grid[1][0];
  }

  //@ ensures \result == 1;
  static int rowsAreApartFaulty() { // expect: postcondition
    int[][] grid = new int[2][2];
    grid[0][0] = 1;
    return grid[1][0];
  }

  //@ requires a.length > 0 && \typeof(a) == \type(Object[]);
  static void store(Object[] a, Object o) { a[0] = o; }

  //@ requires a.length > 0 && a instanceof Object[];
  static void storeFaulty(Object[] a, Object o) { a[0] = o; } // expect: array-store

  //@ requires o instanceof Integer;
  static Number cast(Object o) { return (Number) o; }

  //@ requires o instanceof Comparable;
  static Number castFaulty(Object o) { return (Number) o; } // expect: cast

  //@ ensures \result ==> o != null;
  static boolean test(/*@ nullable @*/ Object o) { return o instanceof String; }

  //@ ensures \result <== o != null;
  static boolean testFaulty(/*@ nullable @*/ Object o) { return o instanceof String; } // expect: postcondition

  //@ ensures \result == (a == null ? 10 : 1) + (a == b ? 100 : 1000);
  static int identity(/*@ nullable @*/ Object a, Object b) {
    return (a != null ? 1 : 0) + (a == null ? 10 : 0) + (a == b ? 100 : 0) + (a != b ? 1000 : 0);
  }

  //@ ensures \result == (a == null ? 10 : 1) + (a == b ? 100 : 100);
  static int identityFaulty(/*@ nullable @*/ Object a, Object b) { // expect: postcondition
    return (a != null ? 1 : 0) + (a == null ? 10 : 0) + (a == b ? 100 : 0) + (a != b ? 1000 : 0);
  }

  static /*@ nullable @*/ Object nothing() { return null; }

  static Object nothingFaulty() { return null; } // expect: nullity

  //@ requires lock != null;
  static void monitor(/*@ nullable @*/ Object lock) {
    synchronized (lock) {}
  }

  //@ requires true;
  static void monitorFaulty(/*@ nullable @*/ Object lock) { // expect: null-dereference
    synchronized (lock) {}
  }

  //@ signals_only IllegalStateException;
  static void raise() { throw new IllegalStateException(); }

  //@ signals_only IllegalArgumentException;
  static void raiseFaulty() { throw new IllegalStateException(); } // expect: exception

  //@ requires shared == 1;
  //@ ensures \result == 1 && shared == 2;
  static int staticField() { return shared++; }

  //@ requires shared == 1;
  //@ ensures \result == 1 && shared == 1;
  static int staticFieldFaulty() { return shared++; } // expect: postcondition

  //@ requires count == 1;
  //@ ensures \result == 1 && count == 2;
  int fieldIncrement() { return count++; }

  //@ requires count == 1;
  //@ ensures \result == 2 && count == 2;
  int fieldIncrementFaulty() { return count++; } // expect: postcondition

  //@ requires total == 1;
  //@ ensures \result == 1 && total == 2;
  long longFieldIncrement() { return total++; }

  //@ requires total == 1;
  //@ ensures \result == 2 && total == 2;
  long longFieldIncrementFaulty() { return total++; } // expect: postcondition

  //@ requires a.length > 0 && a[0] == 1;
  //@ ensures \result == 1 && a[0] == 2;
  static int elementIncrement(int[] a) { return a[0]++; }

  //@ requires a.length > 0 && a[0] == 1;
  //@ ensures \result == 2 && a[0] == 2;
  static int elementIncrementFaulty(int[] a) { return a[0]++; } // expect: postcondition

  //@ requires a.length > 0 && a[0] == 1;
  //@ ensures \result == 1 && a[0] == 2;
  static long longElementIncrement(long[] a) { return a[0]++; }

  //@ requires a.length > 0 && a[0] == 1;
  //@ ensures \result == 2 && a[0] == 2;
  static long longElementIncrementFaulty(long[] a) { return a[0]++; } // expect: postcondition

  interface Source {
    //@ ensures \result > 0;
    int next();
  }

  //@ assignable total;
  //@ ensures total == 0;
  long reset() { return total = 0; }

  //@ ensures \result > 0;
  int dropsResults(Source source) {
    reset();
    source.next();
    return source.next();
  }

  //@ ensures \result > 1;
  int dropsResultsFaulty(Source source) { // expect: postcondition
    reset();
    source.next();
    return source.next();
  }

  //@ ensures \result.length() >= 1;
  static String concatenate(String s) { return s + "!"; }

  //@ ensures \result.length() >= 3;
  static String concatenateFaulty(String s) { return s + "!"; } // expect: postcondition

  //@ requires n > 0;
  static void needsPositive(int n) {}

  //@ requires n > 0;
  static void call(int n) { needsPositive(n); }

  //@ requires n >= 0;
  static void callFaulty(int n) { needsPositive(n); } // expect: precondition
}
