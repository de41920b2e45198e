package dev.bml.verifier.il;

import org.jspecify.annotations.Nullable;

/** The type of a term. Integer sorts mix freely, by value; they differ only in their bounds. */
public sealed interface Sort {
  /** The bounds of an integer sort that has some. */
  default @Nullable Interval interval() {
    return null;
  }

  default boolean isInteger() {
    return this == Scalar.INTEGER || interval() != null;
  }

  default boolean isFloat() {
    return this == Scalar.FLOAT || this == Scalar.DOUBLE;
  }

  /** Whether this is a Java number, whose bounds the solver must be told. */
  default boolean isBoundedNumber() {
    return interval() != null && this != Scalar.REF && this != Scalar.TOKEN;
  }

  /** The sorts that have no parts. */
  @SuppressWarnings("ImmutableEnumChecker") // Interval is a record of BigIntegers.
  enum Scalar implements Sort {
    BOOL(null),
    /** A Java boolean as the JVM holds it. */
    BIT(Interval.of(0, 1)),
    BYTE(Interval.of(Byte.MIN_VALUE, Byte.MAX_VALUE)),
    CHAR(Interval.of(0, Character.MAX_VALUE)),
    SHORT(Interval.of(Short.MIN_VALUE, Short.MAX_VALUE)),
    INT(Interval.of(Integer.MIN_VALUE, Integer.MAX_VALUE)),
    LONG(Interval.of(Long.MIN_VALUE, Long.MAX_VALUE)),
    /** A length. */
    NATURAL(Interval.of(0, Integer.MAX_VALUE)),
    /** An object's number in the order of allocation; null is 0. Only ever compared. */
    REF(Interval.of(Integer.MIN_VALUE, Integer.MAX_VALUE)),
    /** An opaque value, such as a type or an abstract state. Only ever tested for equality. */
    TOKEN(Interval.of(Integer.MIN_VALUE, Integer.MAX_VALUE)),
    INTEGER(null),
    REAL(null),
    FLOAT(null),
    DOUBLE(null);

    private final @Nullable Interval interval;

    Scalar(@Nullable Interval interval) {
      this.interval = interval;
    }

    @Override
    public @Nullable Interval interval() {
      return interval;
    }
  }

  /** A total function that can be updated. */
  record Mapping(Sort index, Sort value) implements Sort {}
}
