package dev.bml.reproduce.run;

import dev.bml.reproduce.script.Term;
import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.record.NotExecuted;
import dev.bml.verifier.result.ProblemKind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What came of one script. */
public sealed interface Run {
  /**
   * The run shows nothing.
   *
   * @param called whether it got as far as the method's code
   */
  record Inconclusive(String reason, boolean called) implements Run {}

  /**
   * The method ran on sound inputs until it returned or threw.
   *
   * @param violation the first one, which may have been caught
   * @param broken the invariants that are broken afterwards, where no check of the method looks
   * @param passedOver the clauses that could not be evaluated
   * @param entered the methods that ran, also as members of the classes of the inputs
   * @param values the inputs, if they were asked for
   * @param asShown whether they were asked for, and agree with the problem's values
   */
  record Ended(
      @Nullable ContractViolation violation,
      @Nullable Throwable thrown,
      List<Broken> broken,
      List<NotExecuted> passedOver,
      Set<String> entered,
      Map<String, String> values,
      boolean asShown)
      implements Run {
    /** What the code itself threw. A check at the exit may have put its violation in its place. */
    public @Nullable Throwable raised() {
      if (violation == null) {
        return thrown instanceof ExceptionInInitializerError wrapper ? wrapper.getCause() : thrown;
      }
      return violation.kind().equals(ProblemKind.UNDEFINED_SPEC.key())
          ? null
          : violation.getCause();
    }
  }

  /** An object or a class, and the violation of its invariant. */
  record Broken(Term subject, ContractViolation violation) {}
}
