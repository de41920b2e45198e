package dev.bml.compiler.syntax;

import dev.bml.compiler.source.Range;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement in the body of a model method, or of a switch expression's arm. */
public sealed interface ModelStatement {
  /** The statement, and all that are nested in it. */
  default Stream<ModelStatement> flattened() {
    Stream<ModelStatement> inner = Stream.empty();
    if (this instanceof Block s) {
      inner = s.statements().stream();
    } else if (this instanceof If s) {
      inner = Stream.concat(Stream.of(s.then()), Stream.ofNullable(s.otherwise()));
    } else if (this instanceof While s) {
      inner = Stream.of(s.body());
    } else if (this instanceof Switch s) {
      inner = s.groups().stream().flatMap(group -> group.statements().stream());
    }
    return Stream.concat(Stream.of(this), inner.flatMap(ModelStatement::flattened));
  }

  /** Statements in braces. */
  record Block(List<ModelStatement> statements, Range at) implements ModelStatement {}

  /** A local variable with its value. */
  record Declare(Node.Declarator variable) implements ModelStatement {}

  /** {@code if}. */
  record If(Node condition, ModelStatement then, @Nullable ModelStatement otherwise)
      implements ModelStatement {}

  /** {@code return} or {@code yield}. */
  record Return(@Nullable Node value, Range at) implements ModelStatement {}

  /** An assignment to a local, the call of a lemma, or a clause such as {@code assert}. */
  record Simple(BodyClause clause) implements ModelStatement {}

  /** A {@code while} loop. A {@code for} loop is one in a block. */
  record While(List<BodyClause.Loop> clauses, Node condition, ModelStatement body, Range at)
      implements ModelStatement {}

  /** {@code break}. */
  record Break(Range at) implements ModelStatement {}

  /** A switch statement. A case with an arrow ends in a {@link Break}. */
  record Switch(Node selector, List<Group> groups, Range at) implements ModelStatement {}

  /** The labels of a case, none for the default, and its statements. */
  record Group(List<Node> labels, List<ModelStatement> statements) {}
}
