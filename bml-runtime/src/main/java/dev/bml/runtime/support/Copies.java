package dev.bml.runtime.support;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps what an {@code \old} expression will read, where its index or key is not yet known. */
public final class Copies {
  private static final Pattern BY_EQUALS =
      Pattern.compile(
          "java\\.util\\.((Linked|concurrent\\.Concurrent)?Hash|\\w*Enum|ImmutableCollections)");

  private Copies() {}

  /** A copy of the array and, for a depth above 1, of the arrays in it. */
  public static @Nullable Object ofArray(@Nullable Object array, int depth) {
    if (array == null || depth == 0) {
      return array;
    }
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    for (int i = 0; depth > 1 && i < length; i++) {
      Array.set(copy, i, ofArray(Array.get(array, i), depth - 1));
    }
    return copy;
  }

  /**
   * A collection or map that answers {@code get}, {@code contains} and their kin as this one does.
   */
  public static @Nullable Object ofCollection(@Nullable Object original) {
    if (original == null) {
      return null;
    } else if (!isKnown(original)) {
      throw new Undecided("\\old cannot copy a " + original.getClass().getName());
    } else if (original instanceof SortedMap<?, ?> map) {
      return new TreeMap<>(map);
    } else if (original instanceof IdentityHashMap<?, ?> map) {
      return new IdentityHashMap<>(map);
    } else if (original instanceof Map<?, ?> map) {
      return new HashMap<>(map);
    } else if (original instanceof SortedSet<?> set) {
      return new TreeSet<>(set);
    }
    return original instanceof Set<?> set
        ? new HashSet<>(set)
        : new ArrayList<>((Collection<?>) original);
  }

  /** A wrapper does not tell how the set or map inside it compares. */
  private static boolean isKnown(Object original) {
    return original.getClass().getClassLoader() == null
        && (original instanceof List
            || original instanceof Queue
            || original instanceof SortedSet
            || original instanceof SortedMap
            || original instanceof IdentityHashMap
            || BY_EQUALS.matcher(original.getClass().getName()).lookingAt());
  }
}
