package dev.bml.verifier.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.Verifier;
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

    assertThat(report.diagnostics()).isEmpty();
    assertThat(report.methods())
        .filteredOn(method -> method.verdict() == Verdict.VERIFIED)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            method ->
                assertThat(method.inferred())
                    .anyMatch(text -> text.contains("the embedded proof was checked")));
  }
}
