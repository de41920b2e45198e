package dev.bml.verifier.vc;

import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Theory;
import dev.bml.verifier.il.Watch;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A verification condition, linear in the size of its procedure: formulas to prove at points.
 *
 * @param goals the asserts that simplification did not settle
 * @param tests likewise for the candidates
 * @param trail the marks, in the order of any run that passes them
 */
public record Condition(
    List<Goal> goals,
    List<Trial> tests,
    List<Cover> covers,
    List<Step> trail,
    List<Watch> inputs,
    Theory theory) {
  /** A formula that must hold at a point. */
  public sealed interface Claim {
    Reach at();

    Term formula();
  }

  /** An assert, which comes after so many steps of the trail. */
  public record Goal(Reach at, Term formula, Obligation obligation, List<Watch> watches, int steps)
      implements Claim {}

  /** A candidate's assert. */
  public record Trial(Reach at, Term formula, Candidate candidate) implements Claim {}

  /** Two points, of which the second must be reachable if the first is, or if there is no first. */
  public record Cover(@Nullable Reach before, Reach after, Obligation obligation) {}

  /**
   * A mark on the runs that pass a point.
   *
   * @param unknowns the arbitrary values that the marked instruction or loop head brings in
   */
  public record Step(Reach at, Command.Mark mark, Set<Term> unknowns) {}
}
