package dev.bml.attributes;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What happens at a point in a method's code. */
public sealed interface Statement {
  /** The clauses that it evaluates, without its frame and the target of an assignment. */
  List<Clause> clauses();

  /** Where it was written. */
  default Span span() {
    return clauses().get(0).span();
  }

  /** {@code assert}. {@code unreachable} asserts false. */
  record Assert(Clause clause) implements Statement {
    @Override
    public List<Clause> clauses() {
      return List.of(clause);
    }
  }

  /** {@code check}: proved, but not assumed afterwards. */
  record Check(Clause clause) implements Statement {
    @Override
    public List<Clause> clauses() {
      return List.of(clause);
    }
  }

  /** {@code show}: values for the counterexamples of what follows. */
  record Show(List<Clause> clauses) implements Statement {
    public Show {
      clauses = List.copyOf(clauses);
    }
  }

  /** The use of a lemma. The clause is an {@link Expr.Call}, which may be void. */
  record Use(Clause call) implements Statement {
    @Override
    public List<Clause> clauses() {
      return List.of(call);
    }
  }

  /** {@code havoc}: the locations get any values. */
  record Havoc(Frame frame) implements Statement {
    @Override
    public List<Clause> clauses() {
      return List.of();
    }

    @Override
    public Span span() {
      return frame.span();
    }
  }

  /** {@code halt}: what follows on this path is not verified. */
  record Halt(Span span) implements Statement {
    @Override
    public List<Clause> clauses() {
      return List.of();
    }
  }

  /**
   * A state that {@link Expr.AtLabel} can speak of: at a statement's label, or at the start of a
   * block.
   */
  record Label(int id, String name, Span span) implements Statement {
    @Override
    public List<Clause> clauses() {
      return List.of();
    }
  }

  /**
   * One case of a block's contract, at the block's end.
   *
   * @param label the id of the block's start
   * @param applies the case's precondition, as it was there
   * @param isNormal whether no exception may leave the block
   * @param frame what the block may write of the heap, as it was there; null for anything
   */
  record BlockEnd(
      int label, Clause applies, boolean isNormal, List<Clause> ensures, @Nullable Frame frame)
      implements Statement {
    public BlockEnd {
      ensures = List.copyOf(ensures);
    }

    @Override
    public List<Clause> clauses() {
      return Stream.concat(Stream.of(applies), ensures.stream()).toList();
    }
  }

  /** {@code assume}. */
  record Assume(Clause clause) implements Statement {
    @Override
    public List<Clause> clauses() {
      return List.of(clause);
    }
  }

  /**
   * {@code set target = value}, or a ghost local's declaration.
   *
   * @param target an {@link Expr.Ghost}, an {@link Expr.Field} of a ghost field, or an {@link
   *     Expr.Element} of an array that such a variable holds
   */
  record Assign(Expr target, Clause value) implements Statement {
    @Override
    public List<Clause> clauses() {
      return List.of(value);
    }
  }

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

    @Override
    public List<Clause> clauses() {
      return Stream.concat(invariants.stream(), decreases.stream()).toList();
    }
  }
}
