package dev.bml.verifier.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.Verifier;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The jar has the cases of {@code core}, {@code inference} and {@code objects}, with the proofs
 * that release 0.1.0 made.
 */
class ReleasedProofsTest {
  @Test
  void proofsOfTheFirstReleaseStillCheck() {
    Report report =
        Verifier.verify(
            Options.builder(
                    List.of(Path.of("src", "test", "resources", "released", "proofs-1.jar")))
                .scope(Options.Scope.ALL)
                .build(),
            Progress.NONE);

    // A method whose translation has changed since, as when a contract of the JDK has, is proved
    // anew.
    assertThat(report.diagnostics())
        .allMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.WARNING);
    assertThat(report.methods())
        .flatMap(MethodResult::problems)
        .noneMatch(problem -> problem.kind() == ProblemKind.PROOF);
    List<MethodResult> verified =
        report.methods().stream().filter(method -> method.verdict() == Verdict.VERIFIED).toList();
    assertThat(verified).hasSize(206);
    assertThat(verified)
        .filteredOn(
            method ->
                method.inferred().stream()
                    .anyMatch(text -> text.contains("the embedded proof was checked")))
        .hasSizeGreaterThan(180);
  }
}
