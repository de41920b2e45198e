package dev.bml.verifier.call;

import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.ProofContext;
import java.util.List;
import java.util.Objects;

/** Checks that each recursive call decreases the measure. */
public final class Termination {

  public static final String MEASURE_STAYS = "this recursive call can fail to decrease the measure";

  private final Recursion recursion;
  private final Emitter out;
  private final Measures measures;

  Termination(Recursion recursion, Emitter out, Measures measures) {
    this.recursion = recursion;
    this.out = out;
    this.measures = measures;
  }

  void atCall(Call call) {
    Site site = call.site();
    Contract contract = call.contract();
    Routine routine = site.routine();
    while (routine.host != null
        && (routine.contract == null || routine.contract.measured() == null)) {
      // A lambda may run within the method that makes it.
      routine = routine.host;
    }
    ProofContext context = routine.context;
    Contract verified = routine.contract;
    if (verified != null
        && verified.measured() != null
        && recursion.leadsTo(call.target(), verified)) {
      List<Term> measure = contract.measured() == null ? null : measures.of(contract, call.env());
      out.runOwing(
          measure == null ? out.gap() : null,
          () ->
              out.check(
                  Measures.below(measure, context.measure),
                  () ->
                      ofMeasure(
                          site.obligation(
                              ProblemKind.TERMINATION,
                              measure == null
                                  ? "this call can lead back to this method, but "
                                      + call.callee()
                                      + " has no measured_by clause"
                                  : MEASURE_STAYS),
                          verified)));
    }
  }

  /** The obligation, with the clause that has the measure. */
  public static Obligation ofMeasure(Obligation obligation, Contract verified) {
    return obligation.clause(
        ClauseChecks.text(
            "measured_by",
            Objects.requireNonNull(verified.measured()).spec().measuredBy().get(0),
            -1));
  }
}
