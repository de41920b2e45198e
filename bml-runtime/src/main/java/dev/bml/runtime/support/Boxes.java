package dev.bml.runtime.support;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads values that are kept as objects, and may be a {@link Failure}. */
public final class Boxes {
  private Boxes() {}

  public static @Nullable Object toObject(@Nullable Object box) {
    if (box instanceof Failure failure) {
      throw failure.cause();
    }
    return box;
  }

  public static boolean isDefined(@Nullable Object box) {
    toObject(box);
    return true;
  }

  public static boolean isTrue(@Nullable Object box) {
    return box instanceof Boolean truth && truth;
  }

  /** Whether a condition is false or undefined. */
  public static boolean isViolated(@Nullable Object box) {
    return box instanceof Failure failure ? !(failure.cause() instanceof Undecided) : !isTrue(box);
  }

  /** Also for a boolean or char. Null is the first value of a ghost variable. */
  public static int toInt(@Nullable Object box) {
    if (box instanceof Integer number) {
      return number;
    } else if (box instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return (int) toLong(box);
  }

  public static long toLong(@Nullable Object box) {
    if (box instanceof Long number) {
      return number;
    } else if (box instanceof BigInteger number) {
      return number.longValueExact();
    }
    return box instanceof Character letter ? letter : number(box).longValue();
  }

  /** Null if the box has a value. */
  public static @Nullable Object failureIn(Object box) {
    return box instanceof Failure ? box : null;
  }

  public static int intOrZero(Object box) {
    return box instanceof Failure ? 0 : toInt(box);
  }

  public static long longOrZero(Object box) {
    return box instanceof Failure ? 0 : toLong(box);
  }

  public static int intUnless(@Nullable Object failure, int value) {
    toObject(failure);
    return value;
  }

  public static long longUnless(@Nullable Object failure, long value) {
    toObject(failure);
    return value;
  }

  public static BigInteger toBig(@Nullable Object box) {
    return box instanceof BigInteger number ? number : BigInteger.valueOf(toLong(box));
  }

  public static float toFloat(@Nullable Object box) {
    return number(box).floatValue();
  }

  public static double toDouble(@Nullable Object box) {
    return number(box).doubleValue();
  }

  private static Number number(@Nullable Object box) {
    Object value = toObject(box);
    return value == null ? 0 : (Number) value;
  }
}
