package dev.bml.runtime.support;

import java.util.Collection;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Asks a collection for null. A clause such as {@code !list.contains(null)} says that it holds
 * none, also of one that refuses the question, as {@code List.of} does.
 */
public final class Lookups {
  private Lookups() {}

  public static boolean contains(Object collection) {
    return isFound(((Collection<?>) collection)::contains);
  }

  public static boolean containsKey(Object map) {
    return isFound(((Map<?, ?>) map)::containsKey);
  }

  public static boolean containsValue(Object map) {
    return isFound(((Map<?, ?>) map)::containsValue);
  }

  private static boolean isFound(Predicate<@Nullable Object> lookup) {
    try {
      return lookup.test(null);
    } catch (NullPointerException refused) {
      return false;
    }
  }
}
