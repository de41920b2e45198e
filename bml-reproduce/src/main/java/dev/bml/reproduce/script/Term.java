package dev.bml.reproduce.script;

import org.jspecify.annotations.Nullable;

/** An operand of a {@link Step}. */
public sealed interface Term {
  Term NULL = new Literal(null);

  /** Null, a box, a string, an enum constant or a class. */
  record Literal(@Nullable Object value) implements Term {}

  /**
   * What an earlier step has made.
   *
   * @param path where it stands among the inputs, such as {@code this.items}
   */
  record Variable(int number, String path, InputType type) implements Term {}

  /** What a static field holds after the call. */
  record Stored(Cell field) implements Term {}
}
