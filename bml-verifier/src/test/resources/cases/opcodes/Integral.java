/** Instructions on int and long. Each twin has the same code, and differs in its contract. */
public class Integral {
  //@ ensures \result == -1 + 1 + 2 + 3 + 4 + 5 + 100 + 1000 + 100000;
  static int intConstants() {
    int a = -1, b = 0, c = 1, d = 2, e = 3, f = 4, g = 5, h = 100, i = 1000, j = 100000;
    return a + b + c + d + e + f + g + h + i + j;
  }

  //@ ensures \result == 101113;
  static int intConstantsFaulty() { // expect: postcondition
    int a = -1, b = 0, c = 1, d = 2, e = 3, f = 4, g = 5, h = 100, i = 1000, j = 100000;
    return a + b + c + d + e + f + g + h + i + j;
  }

  //@ ensures \result == (which == 0 ? 0 : which == 1 ? 1 : 1L << 40);
  static long longConstants(int which) {
    return which == 0 ? 0L : which == 1 ? 1L : 1099511627776L;
  }

  //@ ensures \result == (which == 0 ? 0 : which == 1 ? 1 : 1 << 40);
  static long longConstantsFaulty(int which) { // expect: postcondition
    return which == 0 ? 0L : which == 1 ? 1L : 1099511627776L;
  }

  //@ requires a != Integer.MIN_VALUE;
  static int negate(int a) { return -a; }

  //@ requires true;
  static int negateFaulty(int a) { return -a; } // expect: overflow

  //@ requires a != Long.MIN_VALUE;
  static long negateLong(long a) { return -a; }

  //@ requires a != Integer.MIN_VALUE;
  static long negateLongFaulty(long a) { return -a; } // expect: overflow

  //@ requires 0 <= a && a <= 46340;
  static int square(int a) { return a * a - a; }

  //@ requires 0 <= a && a <= 46341;
  static int squareFaulty(int a) { return a * a - a; } // expect: overflow

  //@ requires 0 <= a && a <= Long.MAX_VALUE / 3;
  //@ ensures \result == 2 * a;
  static long twice(long a) {
    long thrice = a * 3;
    return thrice - a + (a - a);
  }

  //@ requires 0 <= a && a <= Long.MAX_VALUE / 2;
  //@ ensures \result == 2 * a;
  static long twiceFaulty(long a) { // expect: overflow
    long thrice = a * 3;
    return thrice - a + (a - a);
  }

  //@ requires b > 0;
  static int divide(int a, int b) { return a / b; }

  //@ requires b >= 0;
  static int divideFaulty(int a, int b) { return a / b; } // expect: division-by-zero

  //@ requires a == -7;
  //@ ensures \result == -31;
  static int roundsToZero(int a) { return a / 2 * 10 + a % 2; }

  //@ requires a == -7;
  //@ ensures \result == -39;
  static int roundsToZeroFaulty(int a) { return a / 2 * 10 + a % 2; } // expect: postcondition

  //@ requires a == -7;
  //@ ensures \result == -31;
  static long roundsLongToZero(long a) { return a / 2 * 10 + a % 2; }

  //@ requires a == -7;
  //@ ensures \result == -39;
  static long roundsLongToZeroFaulty(long a) { return a / 2 * 10 + a % 2; } // expect: postcondition

  //@ requires count == 33;
  //@ ensures \result == -16;
  static int shiftLeft(int count) { return -8 << count; }

  //@ requires count == 33;
  //@ ensures \result == 0;
  static int shiftLeftFaulty(int count) { return -8 << count; } // expect: postcondition

  //@ requires count == 33;
  //@ ensures \result == -4;
  static int shiftRight(int count) { return -8 >> count; }

  //@ requires count == 33;
  //@ ensures \result == -1;
  static int shiftRightFaulty(int count) { return -8 >> count; } // expect: postcondition

  //@ requires count == 60;
  //@ ensures \result == 15;
  static int shiftInZeros(int count) { return -8 >>> count; }

  //@ requires count == 60;
  //@ ensures \result == -1;
  static int shiftInZerosFaulty(int count) { return -8 >>> count; } // expect: postcondition

  //@ requires count == 97;
  //@ ensures \result == 8589934592L;
  static long shiftLongLeft(int count) { return 1L << count; }

  //@ requires count == 97;
  //@ ensures \result == 2;
  static long shiftLongLeftFaulty(int count) { return 1L << count; } // expect: postcondition

  //@ requires count == 65;
  //@ ensures \result == -4;
  static long shiftLongRight(int count) { return -8L >> count; }

  //@ requires count == 65;
  //@ ensures \result == -1;
  static long shiftLongRightFaulty(int count) { return -8L >> count; } // expect: postcondition

  //@ requires count == -4;
  //@ ensures \result == 15;
  static long shiftLongInZeros(int count) { return -8L >>> count; }

  //@ requires count == -4;
  //@ ensures \result == -1;
  static long shiftLongInZerosFaulty(int count) { return -8L >>> count; } // expect: postcondition

  //@ ensures \result == (a ^ b);
  static int bits(int a, int b) { return (a | b) ^ (a & b); }

  //@ ensures \result == (a | b);
  static int bitsFaulty(int a, int b) { return (a | b) ^ (a & b); } // expect: postcondition

  //@ ensures \result == (a ^ b);
  static long longBits(long a, long b) { return (a | b) ^ (a & b); }

  //@ ensures \result == (a | b);
  static long longBitsFaulty(long a, long b) { return (a | b) ^ (a & b); } // expect: postcondition

  //@ requires a <= Integer.MAX_VALUE - 1000;
  static int increment(int a) {
    a += 1000;
    return a;
  }

  //@ requires a <= Integer.MAX_VALUE - 999;
  static int incrementFaulty(int a) { // expect: overflow
    a += 1000;
    return a;
  }

  //@ requires -128 <= a && a < 128;
  static byte toByte(int a) { return (byte) a; }

  //@ requires -128 <= a && a <= 128;
  static byte toByteFaulty(int a) { return (byte) a; } // expect: overflow

  //@ requires 0 <= a && a < 65536;
  static char toChar(int a) { return (char) a; }

  //@ requires -1 <= a && a < 65536;
  static char toCharFaulty(int a) { return (char) a; } // expect: overflow

  //@ requires -32768 <= a && a < 32768;
  static short toShort(int a) { return (short) a; }

  //@ requires -32768 <= a && a <= 32768;
  static short toShortFaulty(int a) { return (short) a; } // expect: overflow

  //@ requires a < Integer.MAX_VALUE;
  static int throughLong(int a) { return (int) (a + 1L); }

  //@ requires a <= Integer.MAX_VALUE;
  static int throughLongFaulty(int a) { return (int) (a + 1L); } // expect: overflow

  //@ ensures \result == (a < b);
  static boolean compareLongs(long a, long b) { return a < b; }

  //@ ensures \result == (a <= b);
  static boolean compareLongsFaulty(long a, long b) { return a < b; } // expect: postcondition

  //@ ensures \result == (a < 0 ? 14 : a == 0 ? 41 : 50);
  static int compareWithZero(int a) {
    return (a == 0 ? 1 : 0) + (a != 0 ? 2 : 0) + (a < 0 ? 4 : 0)
        + (a <= 0 ? 8 : 0) + (a > 0 ? 16 : 0) + (a >= 0 ? 32 : 0);
  }

  //@ ensures \result == (a < 0 ? 14 : a == 0 ? 41 : 51);
  static int compareWithZeroFaulty(int a) { // expect: postcondition
    return (a == 0 ? 1 : 0) + (a != 0 ? 2 : 0) + (a < 0 ? 4 : 0)
        + (a <= 0 ? 8 : 0) + (a > 0 ? 16 : 0) + (a >= 0 ? 32 : 0);
  }

  //@ ensures \result == (a < b ? 14 : a == b ? 41 : 50);
  static int compare(int a, int b) {
    return (a == b ? 1 : 0) + (a != b ? 2 : 0) + (a < b ? 4 : 0)
        + (a <= b ? 8 : 0) + (a > b ? 16 : 0) + (a >= b ? 32 : 0);
  }

  //@ ensures \result == (a < b ? 14 : a == b ? 40 : 50);
  static int compareFaulty(int a, int b) { // expect: postcondition
    return (a == b ? 1 : 0) + (a != b ? 2 : 0) + (a < b ? 4 : 0)
        + (a <= b ? 8 : 0) + (a > b ? 16 : 0) + (a >= b ? 32 : 0);
  }

  //@ ensures \result == (1 <= key && key <= 3 ? key : 0);
  static int denseSwitch(int key) {
    return switch (key) { case 1 -> 1; case 2 -> 2; case 3 -> 3; default -> 0; };
  }

  //@ ensures \result == (1 <= key && key <= 4 ? key : 0);
  static int denseSwitchFaulty(int key) { // expect: postcondition
    return switch (key) { case 1 -> 1; case 2 -> 2; case 3 -> 3; default -> 0; };
  }

  //@ ensures \result == (key == -1000 ? 1 : key == 1000 ? 2 : 0);
  static int sparseSwitch(int key) {
    return switch (key) { case -1000 -> 1; case 1000 -> 2; default -> 0; };
  }

  //@ ensures \result == (key == -1000 ? 1 : key >= 1000 ? 2 : 0);
  static int sparseSwitchFaulty(int key) { // expect: postcondition
    return switch (key) { case -1000 -> 1; case 1000 -> 2; default -> 0; };
  }
}
