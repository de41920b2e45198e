/** Faults that need particular values, which are then run on the JVM. */
public class Faults {
  static int quotient(int a, int b) { // expect: overflow
    return b == 0 ? 0 : a / b;
  }

  static long product(long a, int b) { // expect: overflow
    return a * b;
  }

  static char next(char c) { // expect: overflow
    return ++c;
  }

  static short halve(int x) { // expect: overflow
    return (short) (x >> 15);
  }

  static long rest(long a, byte b) { // expect: division-by-zero
    return a % (b ^ 0x55);
  }

  //@ requires grid.length > 1 && 0 <= column && column < grid[0].length;
  static int below(int[][] grid, int column) { // expect: array-index
    return grid[1][column];
  }

  static int[][] table(byte rows, byte columns) { // expect: array-size
    return new int[rows & 7][columns];
  }

  static void store(boolean text) { // expect: array-store
    Object[] slots = text ? new String[1] : new Object[1];
    slots[0] = slots;
  }

  static long[] narrow(int[] a, long[] b) { // expect: cast
    Object either = a.length > b.length ? a : b;
    return (long[]) either;
  }

  static int[] unlessEmpty(int[] a) { // expect: nullity
    return a.length == 0 ? null : a;
  }

  //@ requires a.length > 0 && b.length > 0;
  //@ ensures a[0] == 1;
  static void aliased(int[] a, int[] b) { // expect: postcondition
    a[0] = 1;
    b[0] = 2;
  }

  //@ requires a.length > 1 && 0 <= i && i <= 1 && a[1] != 7;
  //@ assignable a[0];
  static void mark(int[] a, int i) { // expect: frame
    a[i] = 7;
  }

  //@ ensures \result == x;
  static int throughFloat(int x) { // expect: postcondition
    return (int) (float) x;
  }

  //@ ensures \result >= 0;
  static double magnitude(double x) { // expect: postcondition
    return x < 0 ? -x : x;
  }

  //@ ensures \result != '\'' && \result != 200;
  static char same(char c) { // expect: postcondition
    return c;
  }

  //@ ensures \result == a[i];
  static int orZero(int[] a, int i) { // expect: undefined-spec
    return 0 <= i && i < a.length ? a[i] : 0;
  }

  static void odd(int x) { // expect: assertion
    assert x % 2 == 0 || x % 2 == 1;
  }

  //@ normal_behavior requires x > -5;
  static void natural(int x) { // expect: exception
    if (x < 0) {
      throw new IllegalArgumentException();
    }
  }

  //@ signals (IllegalArgumentException e) x < 0;
  static void positive(int x) { // expect: exceptional-postcondition
    if (x <= 0) {
      throw new IllegalArgumentException();
    }
  }
}
