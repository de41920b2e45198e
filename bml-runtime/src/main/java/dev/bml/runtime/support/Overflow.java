package dev.bml.runtime.support;

/**
 * Stands in for the instructions that can overflow. The site is an {@link Occasion} with its place.
 * Inside another check, the result wraps as on the JVM.
 */
public final class Overflow {
  private Overflow() {}

  public static int addInt(int a, int b, String site) {
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException e) {
      return (int) overflowed(a + " + " + b, (long) a + b, site);
    }
  }

  public static int subtractInt(int a, int b, String site) {
    try {
      return Math.subtractExact(a, b);
    } catch (ArithmeticException e) {
      return (int) overflowed(a + " - " + b, (long) a - b, site);
    }
  }

  public static int multiplyInt(int a, int b, String site) {
    try {
      return Math.multiplyExact(a, b);
    } catch (ArithmeticException e) {
      return (int) overflowed(a + " * " + b, (long) a * b, site);
    }
  }

  public static long addLong(long a, long b, String site) {
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException e) {
      return overflowed(a + " + " + b, a + b, site);
    }
  }

  public static long subtractLong(long a, long b, String site) {
    try {
      return Math.subtractExact(a, b);
    } catch (ArithmeticException e) {
      return overflowed(a + " - " + b, a - b, site);
    }
  }

  public static long multiplyLong(long a, long b, String site) {
    try {
      return Math.multiplyExact(a, b);
    } catch (ArithmeticException e) {
      return overflowed(a + " * " + b, a * b, site);
    }
  }

  public static int divideInt(int a, int b, String site) {
    return a == Integer.MIN_VALUE && b == -1 ? (int) overflowed(a + " / -1", a, site) : a / b;
  }

  public static long divideLong(long a, long b, String site) {
    return a == Long.MIN_VALUE && b == -1 ? overflowed(a + " / -1", a, site) : a / b;
  }

  public static int negateInt(int a, String site) {
    return a == Integer.MIN_VALUE ? (int) overflowed("-(" + a + ")", a, site) : -a;
  }

  public static long negateLong(long a, String site) {
    return a == Long.MIN_VALUE ? overflowed("-(" + a + ")", a, site) : -a;
  }

  public static int toInt(long a, String site) {
    return (int) a == a ? (int) a : (int) overflowed("(int) " + a, a, site);
  }

  public static int toByte(int a, String site) {
    return (byte) a == a ? a : (byte) overflowed("(byte) " + a, a, site);
  }

  public static int toShort(int a, String site) {
    return (short) a == a ? a : (short) overflowed("(short) " + a, a, site);
  }

  public static int toChar(int a, String site) {
    return (char) a == a ? a : (char) overflowed("(char) " + a, a, site);
  }

  private static long overflowed(String operation, long wrapped, String site) {
    Finding.raiseAt(site, "operation", () -> operation);
    return wrapped;
  }
}
