package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.smt.Script;
import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.solver.SolverPool;
import java.util.List;

/**
 * The verifier without counterexample values, for tests that refuse thousands of methods and read
 * only the verdicts: finding small values takes several times as long as deciding.
 */
public final class Verdicts {
  private Verdicts() {}

  /** Bad input fails the test. */
  public static List<MethodResult> of(Options options) {
    try (SolverPool solvers = new SolverPool()) {
      Solver withoutValues =
          query -> decides(query) ? solvers.check(query) : Solver.Answer.of(Solver.Outcome.UNKNOWN);
      Report report = Verifier.verify(options, Progress.NONE, withoutValues);
      assertThat(report.diagnostics()).isEmpty();
      return report.methods();
    }
  }

  /** Queries that decide a verdict probe only truth values, and floating remainders. */
  private static boolean decides(Solver.Query query) {
    return query.script().text().contains("remFloat")
        || query.script().probes().stream().allMatch(probe -> probe.kind() == Script.Kind.BOOLEAN);
  }
}
