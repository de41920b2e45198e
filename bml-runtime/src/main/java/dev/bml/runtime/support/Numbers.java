package dev.bml.runtime.support;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The operations of specifications on integers that the JDK lacks. */
public final class Numbers {
  private Numbers() {}

  public static long fit(long value, long least, long most) {
    if (value < least || value > most) {
      throw new Undefined(value + " does not fit its type");
    }
    return value;
  }

  public static long fitLong(BigInteger value) {
    if (value.bitLength() >= Long.SIZE) {
      throw new Undefined(value + " does not fit its type");
    }
    return value.longValue();
  }

  public static long divideExact(long a, long b) {
    return b == -1 ? Math.negateExact(a) : a / b;
  }

  public static BigInteger truncate(double value) {
    return new BigDecimal(value).toBigInteger();
  }
}
