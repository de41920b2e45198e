/** Contracts that fix the result, so that nearly any changed instruction breaks one. */
public class Families {
  //@ requires 0 <= low && low <= high;
  //@ ensures \result == (low + high) / 2;
  static int middle(int low, int high) {
    return low + (high - low) / 2;
  }

  //@ requires low <= high;
  //@ ensures \result == (value < low ? low : value > high ? high : value);
  static int clamp(int value, int low, int high) {
    if (value < low) {
      return low;
    }
    return value > high ? high : value;
  }

  //@ ensures \result == a * b + a - b;
  static long widened(int a, int b) {
    return (long) a * b + a - b;
  }

  //@ requires modulus > 0;
  //@ ensures 0 <= \result && \result < modulus;
  //@ ensures \result == value % modulus || \result == value % modulus + modulus;
  static int floorMod(int value, int modulus) {
    int rest = value % modulus;
    return rest < 0 ? rest + modulus : rest;
  }

  //@ ensures \result == ((x << count) | (x >>> -count));
  static int rotate(int x, byte count) {
    return (x << count) | (x >>> (32 - count));
  }

  //@ ensures \result == (x >> 56);
  static byte topByte(long x) {
    return (byte) (x >> 56);
  }

  //@ ensures \result == ((a & ~mask) | (b & mask));
  static int merge(int a, int b, int mask) {
    return a ^ ((a ^ b) & mask);
  }

  //@ ensures \result == (x > y ? 1 : x < y ? -1 : 0);
  static int order(double x, double y) {
    return x > y ? 1 : x < y ? -1 : 0;
  }

  //@ ensures 'a' <= c && c <= 'z' ==> \result == c - 32;
  //@ ensures c < 'a' || 'z' < c ==> \result == c;
  static char upper(char c) {
    return c >= 'a' && c <= 'z' ? (char) (c - 32) : c;
  }

  //@ ensures \result == (month == 2 ? 28 : month == 4 || month == 6 ? 30 : 31);
  static int days(int month) {
    switch (month) {
      case 2:
        return 28;
      case 4:
      case 6:
        return 30;
      default:
        return 31;
    }
  }

  /*@ normal_behavior
    @   requires a >= 0;
    @   ensures \result == (b == 0 ? -1 : a / b);
    @ also exceptional_behavior
    @   requires a < 0;
    @   signals_only IllegalArgumentException;
    @*/
  static int quotient(int a, int b) {
    if (a < 0) {
      throw new IllegalArgumentException();
    }
    try {
      return a / b;
    } catch (ArithmeticException e) {
      return -1;
    }
  }

  //@ requires 0 <= i && i < a.length && 0 <= j && j < a.length;
  //@ assignable a[i], a[j];
  //@ ensures a[i] == \old(a[j]) && a[j] == \old(a[i]);
  static void swap(int[] a, int i, int j) {
    int kept = a[i];
    a[i] = a[j];
    a[j] = kept;
  }

  //@ requires a.length > 0;
  //@ assignable \nothing;
  //@ ensures 0 <= \result && \result < a.length;
  //@ ensures (\forall int k; 0 <= k && k < a.length; a[k] <= a[\result]);
  static int largest(int[] a) {
    int best = 0;
    //@ loop_invariant 1 <= i && i <= a.length && 0 <= best && best < i;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] <= a[best]);
    for (int i = 1; i < a.length; i++) {
      if (a[i] > a[best]) {
        best = i;
      }
    }
    return best;
  }

  //@ requires 0 <= from && from <= to && to <= a.length;
  //@ assignable a[from .. to - 1];
  //@ ensures (\forall int k; from <= k && k < to; a[k] == value);
  static void fill(int[] a, int from, int to, int value) {
    //@ loop_invariant from <= i && i <= to;
    //@ loop_invariant (\forall int k; from <= k && k < i; a[k] == value);
    for (int i = from; i < to; i++) {
      a[i] = value;
    }
  }
}
