package dev.bml.verifier.programs;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.Verifier;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import dev.bml.verifier.solver.SolverPool;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;

/** The verifier under test, in this JVM. It keeps its solvers, and stops at the first refusal. */
final class ThisBuild implements Build {
  private final SolverPool solvers = new SolverPool();

  ThisBuild() {
    solvers.warmUp();
  }

  @Override
  public Optional<String> refusal(Path source, Path classes) {
    Options options =
        Options.builder(List.of(classes))
            .scope(Options.Scope.ALL)
            .followUps(false)
            .threads(1)
            .build();
    AtomicReference<MethodResult> refused = new AtomicReference<>();
    Progress stopAtRefusal =
        (method, done, total) -> {
          if (method.verdict() != Verdict.VERIFIED) {
            refused.set(method);
            throw new CancellationException();
          }
        };
    try {
      return refusalIn(Verifier.verify(options, stopAtRefusal, solvers));
    } catch (RuntimeException e) {
      if (refused.get() == null) {
        throw e;
      }
      return Optional.of(describe(refused.get()));
    }
  }

  private static Optional<String> refusalIn(Report report) {
    if (report.methods().isEmpty()
        || report.diagnostics().stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR)) {
      throw new IllegalStateException("no verdict: " + report.diagnostics());
    }
    return report.methods().stream()
        .filter(method -> method.verdict() != Verdict.VERIFIED)
        .findFirst()
        .map(ThisBuild::describe);
  }

  private static String describe(MethodResult method) {
    String text = method.verdict().key() + " " + method.className() + "." + method.method();
    if (method.problems().isEmpty()) {
      return text;
    }
    Problem problem = method.problems().get(0);
    if (problem.message().startsWith("a fault in the verifier")) {
      throw new IllegalStateException(text + ": " + problem.message());
    }
    return "%s, line %d: %s [%s]"
        .formatted(text, problem.place().line(), problem.message(), problem.kind().key());
  }

  @Override
  public void close() {
    solvers.close();
  }
}
