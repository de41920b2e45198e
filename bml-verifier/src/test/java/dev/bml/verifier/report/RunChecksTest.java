package dev.bml.verifier.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Span;
import dev.bml.verifier.report.RunChecks.Clause;
import dev.bml.verifier.report.RunChecks.Use;
import dev.bml.verifier.result.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunChecksTest {
  private static final String MARKUP = "\"><script>@@";
  private static final Report REPORT = new Report(List.of(), List.of(Samples.WITHDRAW));
  private static final Outcome LENIENT =
      new Gate(Baseline.of(REPORT), true, 0, true, false).judge(REPORT, 0);

  @Test
  void aViolationOrAnErrorClosesTheMostLenientGate() {
    Diagnostic failure = Diagnostic.error("A.java", "broken");
    assertThat(LENIENT.with(checks(List.of())).status()).isEqualTo(Outcome.Status.PASSED);

    Outcome violated =
        LENIENT.with(new RunChecks(List.of(), List.of(failure, failure), List.of(), List.of()));
    assertThat(violated.status()).isEqualTo(Outcome.Status.REFUSED);
    assertThat(new TextReport(Sources.none(), false, false).render(violated))
        .containsOnlyOnce("A.java: error: broken")
        .contains("2 contract violations in the tests.");
    assertThat(JUnitReport.render(violated, Sources.none())).contains("failures=\"1\"");

    assertThat(
            LENIENT
                .with(new RunChecks(List.of(), List.of(), List.of(failure), List.of()))
                .refusals())
        .containsExactly("1 class could not be checked in the tests.");
  }

  @Test
  void aLongListIsCutUnlessVerbose() {
    RunChecks checks =
        checks(
            IntStream.rangeClosed(1, 22)
                .mapToObj(n -> clause("assignable f" + n, Use.NOT_EXECUTABLE, "why"))
                .toList());
    assertThat(TextReport.join(new TextReport(Sources.none(), false, false).blocks(checks)))
        .startsWith("Clauses in the tests: 0 exercised, 0 never evaluated, 22 not executable\n")
        .endsWith("assignable f20 (why)\n  and 2 more, which the verbose option lists\n");
    assertThat(TextReport.join(new TextReport(Sources.none(), false, true).blocks(checks)))
        .endsWith("assignable f22 (why)\n");
  }

  @Test
  void aLineShowsEachUseOfItsClauses(@TempDir Path folder) throws IOException {
    RunChecks checks =
        checks(
            List.of(
                clause("ensures balance >= 0", Use.EXERCISED, ""),
                clause("ensures \\result == balance", Use.NEVER_EVALUATED, "")));
    assertThat(HtmlReport.render("bank", LENIENT.with(checks), sources(folder)))
        .containsPattern("balance;</code><span [^>]*>1 exercised</span><span [^>]*>1 never eval");
    assertThat(HtmlReport.render("bank", LENIENT, sources(folder)))
        .doesNotContain("in the tests", "badge use");
  }

  @Test
  void textStaysText(@TempDir Path folder) throws IOException {
    List<Diagnostic> failures = List.of(Diagnostic.error(MARKUP, MARKUP + "\n" + MARKUP));
    RunChecks checks =
        new RunChecks(
            List.of(
                clause(MARKUP, Use.NOT_EXECUTABLE, MARKUP),
                new Clause(new Span(MARKUP, 1, 1, 0), MARKUP, Use.NEVER_EVALUATED, "")),
            failures,
            failures,
            List.of(MARKUP));
    assertThat(HtmlReport.render("bank", LENIENT.with(checks), sources(folder)))
        .contains("title=\"&quot;&gt;&lt;script&gt;@@ (")
        .doesNotContain("<script");
  }

  private static Sources sources(Path folder) throws IOException {
    Files.writeString(folder.resolve("Account.java"), Samples.SOURCE);
    return Sources.of(List.of(folder), StandardCharsets.UTF_8, folder);
  }

  private static Clause clause(String text, Use use, String reason) {
    return new Clause(new Span(Samples.FILE, 6, 15, 0), text, use, reason);
  }

  private static RunChecks checks(List<Clause> clauses) {
    return new RunChecks(clauses, List.of(), List.of(), List.of());
  }
}
