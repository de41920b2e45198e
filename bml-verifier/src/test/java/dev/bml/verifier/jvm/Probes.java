package dev.bml.verifier.jvm;

import java.math.BigInteger;

/** What instrumented code calls. Arithmetic is named after the instruction that it replaces. */
public final class Probes {
  private Probes() {}

  /** An error, so that the program's own handlers let it through. */
  public static final class Overflow extends Error {
    private static final long serialVersionUID = 1;
  }

  /** The run has taken too many jumps, or asks for too much memory, to be waited for. */
  public static final class Exhausted extends Error {
    private static final long serialVersionUID = 1;
  }

  public static int burn(int fuel) {
    if (fuel <= 0) {
      throw new Exhausted();
    }
    return fuel - 1;
  }

  public static int allocate(int length) {
    if (length > 1_000_000) {
      throw new Exhausted();
    }
    return length;
  }

  public static int iadd(int a, int b) {
    return l2i((long) a + b);
  }

  public static int isub(int a, int b) {
    return l2i((long) a - b);
  }

  public static int imul(int a, int b) {
    return l2i((long) a * b);
  }

  public static int idiv(int a, int b) {
    return l2i((long) a / b);
  }

  public static int ineg(int a) {
    return l2i(-(long) a);
  }

  public static long ladd(long a, long b) {
    return exact(BigInteger.valueOf(a).add(BigInteger.valueOf(b)));
  }

  public static long lsub(long a, long b) {
    return exact(BigInteger.valueOf(a).subtract(BigInteger.valueOf(b)));
  }

  public static long lmul(long a, long b) {
    return exact(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)));
  }

  public static long ldiv(long a, long b) {
    return exact(BigInteger.valueOf(a).divide(BigInteger.valueOf(b)));
  }

  public static long lneg(long a) {
    return lsub(0, a);
  }

  public static int l2i(long a) {
    return unchanged(a, (int) a);
  }

  public static int i2b(int a) {
    return unchanged(a, (byte) a);
  }

  public static int i2s(int a) {
    return unchanged(a, (short) a);
  }

  public static int i2c(int a) {
    return unchanged(a, (char) a);
  }

  private static int unchanged(long value, int narrowed) {
    if (value != narrowed) {
      throw new Overflow();
    }
    return narrowed;
  }

  private static long exact(BigInteger value) {
    if (value.bitLength() >= Long.SIZE) {
      throw new Overflow();
    }
    return value.longValue();
  }
}
