package dev.bml.runtime.support;

import java.lang.constant.Constable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The values that a quantifier's variable takes. */
public final class Ranges {
  private static final int MAX_VALUES = 1 << 24;

  private Ranges() {}

  /** How many numbers lie between the two, which are included. */
  public static int count(long first, long last) {
    if (last < first) {
      return 0;
    } else if (Long.compareUnsigned(last - first, MAX_VALUES) >= 0) {
      throw tooMany();
    }
    return (int) (last - first + 1);
  }

  public static long bound(BigInteger value) {
    if (value.bitLength() >= Long.SIZE) {
      throw tooMany();
    }
    return value.longValue();
  }

  public static void requireValues(boolean any) {
    if (!any) {
      throw new Undecided("an unbounded \\min or \\max of no values is left open");
    }
  }

  private static Undecided tooMany() {
    return new Undecided("a quantifier ranges over more than " + MAX_VALUES + " values");
  }

  public static Object[] elements(Object collection) {
    return ((Collection<?>) collection).toArray();
  }

  /** A fold counts each object once, and equal strings or boxes as one. */
  public static Object[] distinct(Object[] elements) {
    Set<Object> values = new HashSet<>();
    Set<Object> objects = Collections.newSetFromMap(new IdentityHashMap<>());
    return Arrays.stream(elements)
        .filter(each -> (each instanceof Constable ? values : objects).add(each))
        .toArray();
  }

  public static Object[] keys(Object map) {
    return ((Map<?, ?>) map).keySet().toArray();
  }

  public static Object[] values(Object map) {
    return elements(((Map<?, ?>) map).values());
  }

  public static Object[] constants(Class<?> type) {
    return Objects.requireNonNull(type.getEnumConstants());
  }
}
