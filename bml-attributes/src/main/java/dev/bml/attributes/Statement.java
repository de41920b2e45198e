package dev.bml.attributes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What happens at a point in a method's code. */
public sealed interface Statement {
  /** {@code assert}. {@code unreachable} asserts false. */
  record Assert(Clause clause) implements Statement {}

  /** {@code assume}. */
  record Assume(Clause clause) implements Statement {}

  /**
   * {@code set target = value}, or a ghost local's declaration.
   *
   * @param target an {@link Expr.Ghost}, an {@link Expr.Field} of a ghost field, or an {@link
   *     Expr.Element} of an array that such a variable holds
   */
  record Assign(Expr target, Clause value) implements Statement {}

  /**
   * A loop's head, which its entry and its back edges reach: before the test of a while or for
   * loop, and before the body of a do loop.
   *
   * @param span the loop's keyword
   * @param frame what the loop may write, or null if that is left to inference
   * @param decreases measures, each of which must decrease
   */
  record Loop(Span span, List<Clause> invariants, @Nullable Frame frame, List<Clause> decreases)
      implements Statement {
    public Loop {
      invariants = List.copyOf(invariants);
      decreases = List.copyOf(decreases);
    }
  }
}
