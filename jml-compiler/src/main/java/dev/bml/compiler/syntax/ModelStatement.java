package dev.bml.compiler.syntax;

import dev.bml.compiler.source.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement in the body of a model method, or of a switch expression's arm. */
public sealed interface ModelStatement {
  /** Statements in braces. */
  record Block(List<ModelStatement> statements, Range at) implements ModelStatement {}

  /** A local variable with its value. */
  record Declare(Node.Declarator variable) implements ModelStatement {}

  /** {@code if}. */
  record If(Node condition, ModelStatement then, @Nullable ModelStatement otherwise)
      implements ModelStatement {}

  /** {@code return} or {@code yield}. */
  record Return(Node value) implements ModelStatement {}

  /** {@code break}. */
  record Break(Range at) implements ModelStatement {}

  /** A switch statement. A case with an arrow ends in a {@link Break}. */
  record Switch(Node selector, List<Group> groups, Range at) implements ModelStatement {}

  /** The labels of a case, none for the default, and its statements. */
  record Group(List<Node> labels, List<ModelStatement> statements) {}
}
