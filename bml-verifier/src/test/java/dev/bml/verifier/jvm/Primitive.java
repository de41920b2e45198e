package dev.bml.verifier.jvm;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** Java's primitive types, with the values at which their arithmetic has edges. */
public enum Primitive {
  BOOLEAN,
  BYTE,
  SHORT,
  CHAR,
  INT,
  LONG,
  FLOAT,
  DOUBLE;

  private static final long[] INTEGER_EDGES = {
    0,
    1,
    -1,
    31,
    32,
    33,
    63,
    64,
    127,
    -128,
    255,
    256,
    32_767,
    -32_768,
    65_535,
    46_341,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    Integer.MAX_VALUE - 1,
    Integer.MIN_VALUE + 1,
    16_777_217,
    1L << 31,
    1L << 32,
    (1L << 53) + 1,
    Long.MAX_VALUE,
    Long.MIN_VALUE
  };
  private static final double[] REAL_EDGES = {
    0.0,
    -0.0,
    0.1,
    -1.5,
    2.5,
    0x1p31,
    -0x1p31 - 1,
    0x1p63,
    -0x1p63,
    1e10,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.MAX_VALUE,
    Double.MIN_VALUE,
    Float.MAX_VALUE,
    Float.MIN_VALUE
  };

  public static Primitive of(Class<?> type) {
    return valueOf(type.getName().toUpperCase(Locale.ROOT));
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isReal() {
    return this == FLOAT || this == DOUBLE;
  }

  /** A boxed value: a small one with the given probability, else mostly one at an edge. */
  public Object pick(Random random, double small) {
    if (this == BOOLEAN) {
      return random.nextBoolean();
    } else if (random.nextDouble() < small) {
      return box(this == CHAR ? random.nextInt(9) : random.nextInt(12) - 3);
    } else if (isReal()) {
      return box(REAL_EDGES[random.nextInt(REAL_EDGES.length)]);
    } else if (random.nextInt(5) == 0) {
      return box(random.nextLong());
    }
    long[] edges = Arrays.stream(INTEGER_EDGES).filter(edge -> edge == asLong(box(edge))).toArray();
    return box(edges[random.nextInt(edges.length)]);
  }

  public Object box(Number value) {
    return switch (this) {
      case BOOLEAN -> Boolean.valueOf(value.longValue() != 0);
      case BYTE -> Byte.valueOf(value.byteValue());
      case SHORT -> Short.valueOf(value.shortValue());
      case CHAR -> Character.valueOf((char) value.intValue());
      case INT -> Integer.valueOf(value.intValue());
      case LONG -> Long.valueOf(value.longValue());
      case FLOAT -> Float.valueOf(value.floatValue());
      case DOUBLE -> Double.valueOf(value.doubleValue());
    };
  }

  /** The value of a boxed integer of any width. */
  public static long asLong(Object boxed) {
    return boxed instanceof Character character ? character : ((Number) boxed).longValue();
  }
}
