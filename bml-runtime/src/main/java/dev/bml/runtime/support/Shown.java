package dev.bml.runtime.support;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values as a message shows them. */
public final class Shown {
  private static final int MAX_ELEMENTS = 20;
  private static final int MAX_DEPTH = 3;
  private static final int MAX_TEXT = 200;

  private Shown() {}

  /** May run the value's {@code toString}, so the thread's {@link Guard} must be set. */
  public static String of(@Nullable Object value) {
    try {
      return of(value, MAX_DEPTH);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      return nameOf(Objects.requireNonNull(value));
    }
  }

  private static String of(@Nullable Object value, int depth) {
    if (value == null) {
      return "null";
    } else if (value instanceof String text) {
      return '"' + escaped(shortened(text)).replace("\"", "\\\"") + '"';
    } else if (value instanceof Character letter) {
      return "'" + escaped(letter.toString()) + "'";
    } else if (value.getClass().isArray()) {
      int length = Array.getLength(value);
      Stream<String> elements =
          IntStream.range(0, length).mapToObj(i -> of(Array.get(value, i), depth - 1));
      return depth == 0
          ? "[...]"
          : Stream.concat(
                  elements.limit(MAX_ELEMENTS),
                  Stream.of("... " + length + " in all").filter(unused -> length > MAX_ELEMENTS))
              .collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Collection<?> collection
        && value.getClass().getClassLoader() == null) {
      return of(collection.toArray(), depth);
    }
    String text = String.valueOf(value.toString());
    return text.startsWith(value.getClass().getName() + "@")
        ? nameOf(value)
        : shortened(text).replaceAll("\\R", " ");
  }

  private static String nameOf(Object value) {
    String name = value.getClass().getName();
    return name.substring(name.lastIndexOf('.') + 1)
        + "@"
        + Integer.toHexString(System.identityHashCode(value));
  }

  private static String shortened(String text) {
    return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
  }

  private static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                out.append(
                    c == '\\'
                        ? "\\\\"
                        : Character.isISOControl(c)
                            ? "\\u%04x".formatted(c)
                            : String.valueOf((char) c)));
    return out.toString();
  }
}
