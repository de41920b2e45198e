package dev.bml.jdk;

import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collector;
import java.util.stream.Stream;

/** Finds out what kind of collection a call has returned, by trying it. */
@SuppressWarnings("unchecked") // Any element will do.
final class Probes {
  private Probes() {}

  /** A change that succeeds spoils the object, but then the contract is broken anyway. */
  static boolean isReadOnly(Object o) {
    if (o instanceof Map<?, ?> map) {
      return refuses(() -> ((Map<Object, Object>) map).put("new", "new"))
          && isReadOnly(map.keySet())
          && isReadOnly(map.values())
          && isReadOnly(map.entrySet())
          && map.entrySet().stream().allMatch(entry -> refuses(() -> entry.setValue(null)));
    }
    Collection<Object> elements = (Collection<Object>) o;
    return refuses(() -> elements.add("new"))
        && (elements.isEmpty()
            || (refuses(elements::clear)
                && refuses(() -> removeFirst(elements.iterator()))
                && (!(o instanceof List) || refuses(() -> ((List<Object>) o).set(0, "new")))));
  }

  /** It is only asked, since a change would spoil it for the other clauses. */
  @SuppressWarnings("ReturnValueIgnored")
  static boolean acceptsNull(Object o) {
    return o instanceof Map<?, ?> map
        ? survives(() -> map.containsKey(null)) && survives(() -> map.containsValue(null))
        : survives(() -> ((Collection<?>) o).contains(null));
  }

  /** For a comparator or a collector, given an element that it can take. */
  @SuppressWarnings("ReturnValueIgnored")
  static boolean acceptsNull(Object function, Object element) {
    return function instanceof Comparator<?> order
        ? survives(() -> ((Comparator<Object>) order).compare(null, element))
            && survives(() -> ((Comparator<Object>) order).compare(element, null))
        : survives(() -> Stream.of(element, null).collect((Collector<Object, ?, ?>) function));
  }

  static boolean hasMatch(Matcher matcher) {
    try {
      return matcher.group() != null;
    } catch (IllegalStateException | IndexOutOfBoundsException none) {
      return false;
    }
  }

  private static boolean survives(Runnable use) {
    try {
      use.run();
      return true;
    } catch (NullPointerException e) {
      return false;
    } catch (RuntimeException forAnotherReason) {
      throw new Unknown();
    }
  }

  private static void removeFirst(Iterator<?> iterator) {
    iterator.next();
    iterator.remove();
  }

  private static boolean refuses(Runnable change) {
    try {
      change.run();
      return false;
    } catch (UnsupportedOperationException e) {
      return true;
    }
  }
}
