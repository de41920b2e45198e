package dev.bml.attributes;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement in the body of a model method. Its local variables are {@link Expr.Ghost}s. */
public sealed interface ModelStep {
  /** The step, and all that are nested in it. */
  default Stream<ModelStep> flattened() {
    List<ModelStep> inner =
        this instanceof If choice
            ? Stream.concat(choice.then().stream(), choice.otherwise().stream()).toList()
            : this instanceof While loop ? loop.body() : List.of();
    return Stream.concat(Stream.of(this), inner.stream().flatMap(ModelStep::flattened));
  }

  /** The clauses of the step itself. */
  default List<Clause> clauses() {
    if (this instanceof Do step) {
      return step.statement().clauses();
    } else if (this instanceof While loop) {
      return Stream.concat(Stream.of(loop.condition()), loop.head().clauses().stream()).toList();
    }
    return this instanceof If choice
        ? List.of(choice.condition())
        : Stream.ofNullable(((Return) this).value()).toList();
  }

  /**
   * An {@code assert}, {@code assume}, {@code check}, {@code show}, an assignment to a local, or
   * the use of a lemma.
   */
  record Do(Statement statement) implements ModelStep {}

  /** {@code if}. */
  record If(Clause condition, List<ModelStep> then, List<ModelStep> otherwise)
      implements ModelStep {
    public If {
      then = List.copyOf(then);
      otherwise = List.copyOf(otherwise);
    }
  }

  /** A {@code while} or {@code for} loop. Its head has no frame. */
  record While(Statement.Loop head, Clause condition, List<ModelStep> body) implements ModelStep {
    public While {
      body = List.copyOf(body);
    }
  }

  /** {@code return}. The value is null in a lemma. */
  record Return(@Nullable Clause value) implements ModelStep {}
}
