package dev.bml.verifier;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.run.Judge;
import dev.bml.verifier.run.Selection;
import dev.bml.verifier.run.Tasks;
import dev.bml.verifier.run.Workers;
import dev.bml.verifier.smt.Script;
import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.translate.Task;
import java.util.List;

/**
 * The verifier without counterexample values, for tests that refuse thousands of methods and read
 * only the verdicts: finding small values takes several times as long as deciding.
 */
public final class Verdicts {
  private Verdicts() {}

  /** Bad input fails the test. */
  public static Analysis analysis(ClassPath path, Options options) {
    return new Analysis(
        Program.of(
            new Hierarchy(path, Verdicts::reject),
            new Policy.Settings(
                options.scope() == Options.Scope.ALL,
                options.overflow() == Options.Overflow.WRAP,
                options.strict(),
                options.trustedPackages())));
  }

  public static List<MethodResult> of(Options options) {
    try (ClassPath path = ClassPath.open(options.inputs(), options.classPath())) {
      Analysis analysis = analysis(path, options);
      Tasks lister = new Tasks(analysis);
      Selection only = new Selection(options.only());
      List<Task> tasks =
          analysis.program().hierarchy().inputs().stream()
              .flatMap(type -> lister.of(type).stream())
              .filter(task -> only.isEmpty() || only.matches(task))
              .toList();
      Judge judge = new Judge(analysis, options.budget(), Verdicts::reject);
      return Workers.map(
          tasks, options.threads(), (task, solver) -> judge.judge(task, new WithoutValues(solver)));
    }
  }

  private static void reject(Diagnostic diagnostic) {
    throw new AssertionError(diagnostic);
  }

  /** Queries that decide a verdict probe only truth values. */
  private record WithoutValues(Solver solver) implements Solver {
    @Override
    public Answer check(Query query) {
      return query.script().probes().stream().allMatch(probe -> probe.kind() == Script.Kind.BOOLEAN)
          ? solver.check(query)
          : Answer.of(Outcome.UNKNOWN);
    }

    @Override
    public void close() {
      solver.close();
    }
  }
}
