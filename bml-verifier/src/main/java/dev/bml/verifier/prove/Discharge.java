package dev.bml.verifier.prove;

import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.vc.Condition;
import java.util.List;
import java.util.function.Function;

/** Decides a condition as it stands, with no inference: a guess that fails is a problem. */
public final class Discharge {
  private Discharge() {}

  /**
   * The asserts that do not hold or, before those, the guesses, each as the obligation given for
   * it.
   */
  public static List<Problem> problems(
      Condition condition,
      Function<Candidate, Obligation> obligations,
      Hierarchy hierarchy,
      Tactics tactics) {
    List<Condition.Goal> guesses =
        condition.tests().stream()
            .map(
                test ->
                    new Condition.Goal(
                        test.at(),
                        test.formula(),
                        obligations.apply(test.candidate()),
                        List.of(),
                        0))
            .toList();
    Condition tests =
        new Condition(
            guesses,
            List.of(),
            List.of(),
            condition.trail(),
            condition.cycles(),
            condition.unknowns(),
            condition.inputs(),
            condition.theory());
    List<Problem> problems = new Goals(tests, tactics).problems(hierarchy);
    return problems.isEmpty() ? new Goals(condition, tactics).problems(hierarchy) : problems;
  }

  /** The preconditions that nobody can meet, and the assumptions that never hold. */
  public static List<Problem> vacuous(Condition condition, Tactics tactics) {
    return new Goals(condition, tactics).vacuous();
  }
}
