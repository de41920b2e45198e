package dev.bml.runtime.support;

import org.jspecify.annotations.Nullable;

/** The operators of specifications on types and arrays. */
public final class Types {
  private Types() {}

  public static Class<?> elementType(Class<?> type) {
    if (!type.isArray()) {
      throw new Undecided(type.getName() + " has no \\elemtype");
    }
    return type.getComponentType();
  }

  public static boolean isInstance(@Nullable Object value, Class<?> type) {
    return type.isInstance(value);
  }

  public static @Nullable Object cast(@Nullable Object value, Class<?> type) {
    return type.cast(value);
  }

  public static boolean isSubtype(Class<?> type, Class<?> of) {
    return of.isAssignableFrom(type);
  }

  /** With 2 levels, an array's elements are not null either, and so on. */
  public static boolean isNonNull(@Nullable Object value, int levels) {
    if (levels > 1 && value instanceof Object[] elements) {
      for (Object element : elements) {
        if (!isNonNull(element, levels - 1)) {
          return false;
        }
      }
    }
    return value != null;
  }
}
