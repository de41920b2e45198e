package dev.bml.verifier.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A thread-safe table of computed values. Unlike {@code computeIfAbsent}, it may be re-entered. */
public final class Memo<K, V> {
  private final Map<K, V> values = new ConcurrentHashMap<>();

  public V get(K key, Function<K, V> compute) {
    V known = values.get(key);
    if (known != null) {
      return known;
    }
    V computed = compute.apply(key);
    V raced = values.putIfAbsent(key, computed);
    return raced != null ? raced : computed;
  }
}
