package dev.bml.verifier.il;

import dev.bml.attributes.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A value to show in a counterexample.
 *
 * @param size the length of an array or string, or the size of a list
 * @param parts its first elements or its fields, shown if it is not null
 * @param settable whether a caller is free to choose it, unlike the state of a constant
 */
public record Watch(
    String name, Type type, Term term, @Nullable Term size, List<Watch> parts, boolean settable) {
  public Watch(String name, Type type, Term term, @Nullable Term size, List<Watch> parts) {
    this(name, type, term, size, parts, true);
  }

  public Watch(String name, Type type, Term term) {
    this(name, type, term, null, List.of());
  }

  public Watch map(UnaryOperator<Term> f) {
    return new Watch(
        name,
        type,
        f.apply(term),
        size == null ? null : f.apply(size),
        parts.stream().map(part -> part.map(f)).toList(),
        settable);
  }

  public Watch with(@Nullable Term otherSize, List<Watch> otherParts) {
    return new Watch(name, type, term, otherSize, otherParts, settable);
  }

  /** The same as the state of a constant. */
  public Watch fixed() {
    return new Watch(name, type, term, size, parts.stream().map(Watch::fixed).toList(), false);
  }
}
