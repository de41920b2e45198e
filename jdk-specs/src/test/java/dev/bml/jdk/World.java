package dev.bml.jdk;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.BaseStream;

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

  World(Contracts contracts, String method) {
    this.contracts = contracts;
    this.method = method;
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
