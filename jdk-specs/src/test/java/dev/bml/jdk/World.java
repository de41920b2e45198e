package dev.bml.jdk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;

/**
 * The inputs of one call, each made twice. The call never sees the twins, so they stay as the state
 * that {@code \old} reads.
 */
final class World {
  private final Contracts contracts;
  private final String method;
  private final IdentityHashMap<Object, Object> twins = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Object> originals = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Object> roots = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Object> backings = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Long> lengths = new IdentityHashMap<>();
  private final IdentityHashMap<Object, List<Object>> streamed = new IdentityHashMap<>();
  private final Set<String> calledBack = new TreeSet<>();
  private final List<Object> elements;

  /** The elements fit the bounds in the method's generic signature. */
  World(Contracts contracts, String method, String signature, int round) {
    this.contracts = contracts;
    this.method = method;
    List<List<Object>> rows = new ArrayList<>(Samples.ELEMENTS);
    rows.add(IntStream.of(1, 2, 3, 3).<Object>mapToObj(n -> new Watched(n, calledBack)).toList());
    for (Class<?> bound : List.of(Comparable.class, Enum.class, CharSequence.class)) {
      if (signature.contains(bound.getName())) {
        rows.removeIf(row -> !bound.isInstance(row.get(0)));
      }
    }
    this.elements = rows.get(round % rows.size());
  }

  /** What the collections, arrays and streams of this call hold, besides null. */
  List<Object> elements() {
    return elements;
  }

  /** The methods of {@link Watched} elements and of kept comparators that have run. */
  Set<String> calledBack() {
    return calledBack;
  }

  void streams(Object stream, List<Object> all) {
    streamed.put(stream, all);
  }

  /** The elements of an array, a collection or a stream that has been made for the call. */
  Collection<?> contents(Object o) {
    if (o instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (o instanceof Map<?, ?> map) {
      return map.keySet();
    }
    if (o instanceof Collection<?> all) {
      return all;
    } else if (!streamed.containsKey(o)) {
      throw new Unknown();
    }
    return streamed.get(o);
  }

  Contracts contracts() {
    return contracts;
  }

  /** The name of the method under test. */
  String method() {
    return method;
  }

  void pair(List<Object> inputs, List<Object> copies) {
    for (int i = 0; i < inputs.size(); i++) {
      twins.put(inputs.get(i), copies.get(i));
      originals.put(copies.get(i), inputs.get(i));
    }
  }

  Set<Object> inputs() {
    return twins.keySet();
  }

  Object twin(Object input) {
    return twins.getOrDefault(input, input);
  }

  Object original(Object twin) {
    return originals.getOrDefault(twin, twin);
  }

  boolean existed(Object object) {
    return twins.containsKey(object) || originals.containsKey(object);
  }

  void view(Object view, Object base) {
    roots.put(view, roots.getOrDefault(base, base));
    backings.put(view, backings.get(base));
  }

  void backed(Object object, Object array) {
    backings.put(object, array);
  }

  Object root(Object input) {
    return roots.getOrDefault(known(input), input);
  }

  Object backing(Object input) {
    return backings.get(known(input));
  }

  Object known(Object object) {
    if (!existed(object)) {
      throw new Unknown();
    }
    return object;
  }

  void length(BaseStream<?, ?> stream, long length) {
    lengths.put(stream, length);
  }

  /** Runs the stream, unless its length is already known. */
  long length(BaseStream<?, ?> stream) {
    if (!lengths.containsKey(stream)) {
      long[] count = {0};
      try {
        stream.spliterator().forEachRemaining(element -> count[0]++);
      } catch (RuntimeException e) {
        throw new Unknown();
      }
      lengths.put(stream, count[0]);
    }
    return lengths.get(stream);
  }
}
