package dev.bml.verifier.report;

import static dev.bml.verifier.report.Samples.method;
import static dev.bml.verifier.report.Samples.overflow;
import static dev.bml.verifier.report.Samples.report;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.report.Outcome.Status;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GateTest {
  private static final Report OLD = report(method("m", Verdict.FAILED, overflow(9, "+", "old")));
  private static final Gate WITH_BASELINE = new Gate(Baseline.of(OLD), false, 0, false, false);

  @TempDir Path folder;

  @Test
  void onlyVerifiedAndSkippedPass() {
    assertThat(Verdict.values())
        .filteredOn(
            verdict ->
                Gate.DEFAULT.judge(report(method("m", verdict)), 0).status() == Status.PASSED)
        .containsExactly(Verdict.VERIFIED, Verdict.SKIPPED);
  }

  @Test
  void warnOnlyLetsProblemsThroughButNotBadInputAnEmptyRunOrTooFewProofs() {
    Gate gate = new Gate(Baseline.EMPTY, true, 0, false, false);
    assertThat(gate.judge(OLD, 0).status()).isEqualTo(Status.PASSED);
    assertThat(gate.judge(report(), 0).status()).isEqualTo(Status.REFUSED);
    Report damaged = new Report(List.of(Diagnostic.error("A.class", "truncated")), List.of());
    assertThat(gate.judge(damaged, 0).status()).isEqualTo(Status.BAD_INPUT);
    assertThat(new Gate(Baseline.EMPTY, true, 2, false, false).judge(Samples.REPORT, 0).refusals())
        .containsExactly("1 method is verified, but the minimum is 2.");
  }

  @Test
  void anEmptyRunThatIsAllowedStillSaysSo() {
    Outcome outcome = new Gate(Baseline.EMPTY, false, 0, true, false).judge(report(), 0);
    assertThat(outcome.status()).isEqualTo(Status.PASSED);
    assertThat(outcome.warnings())
        .containsExactly("No specifications found: nothing was verified.");
  }

  @Test
  void aBaselineSurvivesMovedLinesRewordingAndRenumberedLambdas() {
    Report moved = report(method("m", Verdict.FAILED, overflow(40, "+", "reworded")));
    assertThat(WITH_BASELINE.judge(moved, 0).status()).isEqualTo(Status.PASSED);
    assertThat(
            Baseline.of(report(method("lambda$m$0", Verdict.FAILED, Samples.OVERFLOW))).entries())
        .isEqualTo(
            Baseline.of(report(method("lambda$m$3", Verdict.FAILED, Samples.OVERFLOW))).entries());
  }

  @Test
  void aBaselineAcceptsNoOtherProblemAndNoSecondOne() {
    for (MethodResult changed :
        List.of(
            method("other", Verdict.FAILED, overflow(9, "+", "old")),
            method("m", Verdict.FAILED, overflow(9, "*", "old")),
            method("m", Verdict.UNSUPPORTED),
            method("m", Verdict.FAILED, overflow(9, "+", "old"), overflow(10, "+", "old")))) {
      assertThat(WITH_BASELINE.judge(report(changed), 0).status()).isEqualTo(Status.REFUSED);
    }
  }

  @Test
  void anEntryIsFixedOnlyIfItsMethodWasDecidedOrIsGone() {
    String entry = "bank.Account#m(I)I overflow +";
    Report without = report(method("other", Verdict.VERIFIED));
    assertThat(
            new TextReport(Sources.none(), false, false)
                .render(WITH_BASELINE.judge(report(method("m", Verdict.VERIFIED)), 0)))
        .startsWith("Fixed, so delete from the baseline:\n  " + entry + "\n");
    assertThat(WITH_BASELINE.judge(without, 0).fixed()).containsExactly(entry);
    assertThat(WITH_BASELINE.judge(OLD, 0).fixed()).isEmpty();
    assertThat(WITH_BASELINE.judge(report(method("m", Verdict.SKIPPED)), 0).fixed()).isEmpty();
    assertThat(new Gate(Baseline.of(OLD), false, 0, false, true).judge(without, 0).fixed())
        .isEmpty();
  }

  @Test
  void theFileIsSortedTextThatReadsBackAfterACrlfCheckout() throws IOException {
    Path file = folder.resolve("baseline.txt");
    Baseline.of(Samples.REPORT).write(file);
    assertThat(Files.readAllLines(file))
        .filteredOn(line -> !line.startsWith("#"))
        .containsExactly(
            "bml-baseline 1",
            "bank.Account#withdraw(I)I overflow -",
            "bank.Account#withdraw(I)I postcondition ensures this.balance >= 0");
    Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
    assertThat(Baseline.read(file).entries()).isEqualTo(Baseline.of(Samples.REPORT).entries());
  }

  @Test
  void refusesADamagedNewerOrForeignFileAndKeepsIt() throws IOException {
    Path file = folder.resolve("baseline.txt");
    assertThatThrownBy(() -> Baseline.read(file)).hasMessageContaining("no such file");
    Files.writeString(file, "bml-baseline 1\n<<<<<<< HEAD\n");
    assertThatThrownBy(() -> Baseline.read(file))
        .hasMessageContaining("line 2 is not a baseline entry");
    Files.writeString(file, "bml-baseline 2\n");
    assertThatThrownBy(() -> Baseline.read(file)).hasMessageContaining("upgrade");
    Files.writeString(file, "class A {}");
    assertThatThrownBy(() -> Baseline.of(OLD).write(file)).isInstanceOf(BadInputException.class);
    assertThat(file).hasContent("class A {}");
  }
}
