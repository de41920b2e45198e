package dev.bml.jdk;

import java.util.Comparator;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.BaseStream;
import java.util.stream.Collector;

/**
 * Runs a returned stream, comparator or collector. What it throws then counts against the method
 * that made it, since that method was given the function or the elements at fault.
 */
final class Deferred {
  /** A stream may have no end. */
  private static final int LONGEST = 200;

  private Deferred() {}

  @SuppressWarnings({"unchecked", "ReturnValueIgnored"}) // The elements fit the method's bounds.
  static void run(Object result, List<Object> elements, World world) {
    if (result instanceof BaseStream<?, ?> stream) {
      Spliterator<?> rest = stream.spliterator();
      int length = 0;
      while (length < LONGEST && rest.tryAdvance(element -> {})) {
        length++;
      }
      if (length < LONGEST) {
        world.length(stream, length);
      }
    } else if (result instanceof Comparator<?> order) {
      elements.forEach(e -> ((Comparator<Object>) order).compare(e, elements.get(0)));
    } else if (result instanceof Collector<?, ?, ?> collector) {
      elements.stream().collect((Collector<Object, ?, ?>) collector);
    }
  }
}
