package dev.bml.verifier.vc;

import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Loop;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Theory;
import dev.bml.verifier.il.Watch;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A verification condition, linear in the size of its procedure: formulas to prove at points.
 *
 * @param goals the asserts that simplification did not settle
 * @param tests likewise for the candidates
 * @param trail the marks, in the order of any run that passes them
 * @param cycles the cut loops, each before those inside it
 * @param unknowns the values that havocs bring in
 */
public record Condition(
    List<Goal> goals,
    List<Trial> tests,
    List<Cover> covers,
    List<Step> trail,
    List<Cycle> cycles,
    Map<Term, Unknown> unknowns,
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

  /** A mark on the runs that pass a point. */
  public record Step(Reach at, Command.Mark mark) {}

  /**
   * The value of a havoc.
   *
   * @param number counts the havocs in the order of any run
   */
  public record Unknown(Reason reason, @Nullable Gap gap, int number) {}

  /**
   * A cut loop. The three lists have the values of the same places, which are all that it writes.
   *
   * @param back the end of its back edges, or null if no run gets there
   * @param unknowns how many havocs come before its body
   */
  public record Cycle(
      Loop loop,
      Reach head,
      @Nullable Reach back,
      int unknowns,
      List<Term> atEntry,
      List<Term> atHead,
      List<Term> atBack) {
    /** That the iteration at hand is the first. */
    public List<Term> firstIteration() {
      // A map that is havocked cell by cell has those cells among the places.
      return IntStream.range(0, atHead.size())
          .filter(i -> !atHead.get(i).is(Op.STORE))
          .mapToObj(i -> Terms.eq(atHead.get(i), atEntry.get(i)))
          .toList();
    }
  }
}
