package dev.bml.verifier.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextReportTest {
  @TempDir Path base;

  @Test
  void pointsAtTheCodeAndTheClause() throws IOException {
    assertThat(TextReport.of(Samples.REPORT, Samples.sources(base)).replace('\\', '/'))
        .isEqualTo(
            """
            src/bank/Account.java:9:15: error: this subtraction can overflow [overflow]
                9 |       balance -= amount;
                  |               ^^
              in    bank.Account#withdraw(int)
              when  amount = -1, this.balance = 2147483647
              path  line 8: amount < 10 is true
              basis run: a real run fails like this
              help: state the range in a requires clause,
                    or compute in long

            src/bank/Account.java:11:5: error: undecided: the postcondition may not hold [postcondition]
               11 |     return balance;
                  |     ^^^^^^
              clause at src/bank/Account.java:6:15
                6 |   //@ ensures balance >= 0 && /result == balance;
                  |               ^^^^^^^^^^^^
              in    bank.Account#withdraw(int)
              basis limit
              note: the budget ended

            Assumed without proof:
              src/bank/Account.java:4: axiom true [axiom]

            2 problems in 1 method.
            1 verified, 1 failed, 0 unknown, 0 unsupported, 0 skipped
            """);
  }

  @Test
  void printsTheClauseFromBmlWithoutSource() {
    Report report =
        Samples.report(Samples.method("withdraw", Verdict.UNKNOWN, Samples.POSTCONDITION));
    assertThat(TextReport.of(report, Sources.none()))
        .startsWith(
            """
            bank/Account.java:11: error: undecided: the postcondition may not hold [postcondition]
              clause at bank/Account.java:6:15: ensures this.balance >= 0
              in    bank.Account#withdraw(int)
            """);
  }

  @Test
  void countsManyUndecidedChecksOnlyBesideAFailure() {
    Problem open = Samples.POSTCONDITION;
    Report failed =
        Samples.report(Samples.method("m", Verdict.FAILED, open, Samples.OVERFLOW, open, open));
    assertThat(TextReport.of(failed, Sources.none()))
        .contains(
            "can overflow", "3 more checks in bank.Account#m(int) are undecided", "4 problems")
        .doesNotContain("undecided:");
    assertThat(new TextReport(Sources.none(), false, true).render(Gate.DEFAULT.judge(failed, 0)))
        .contains("undecided:")
        .doesNotContain("more checks");
    Report unknown = Samples.report(Samples.method("m", Verdict.UNKNOWN, open, open, open));
    assertThat(TextReport.of(unknown, Sources.none()))
        .contains("undecided:")
        .doesNotContain("more checks");
  }

  @Test
  void saysAloudThatNothingWasFound() {
    assertThat(
            new TextReport(Sources.none(), false, false)
                .render(Gate.DEFAULT.judge(Samples.report(), 3)))
        .isEqualTo(
            """
            3 comments read as JML but are not checked, because of a space before the @.

            No specifications found: nothing was verified.
            0 verified, 0 failed, 0 unknown, 0 unsupported, 0 skipped
            """);
  }

  @Test
  void alignsCaretsAfterTabsAndWideCharactersWhateverTheLineEnds() throws IOException {
    Sources sources = Samples.sources(base, "\ufeffclass A {\r\tint 残高 = a + b;\r\n}");
    Report report =
        Samples.report(Samples.method("m", Verdict.FAILED, Samples.overflow(2, "+", "x")));
    assertThat(TextReport.of(report, sources))
        .contains(":2:13: error")
        .contains("    2 |     int 残高 = a + b;\n      |                  ^\n");
  }

  @Test
  void coloursOnlyWhenAskedAndNeverLetsANameDoSo() {
    Report report =
        Samples.report(
            Samples.method("\u001b[2J", Verdict.FAILED, Samples.overflow(1, "+", "a\nb")));
    assertThat(TextReport.of(report, Sources.none()))
        .doesNotContain("\u001b")
        .contains("#\\u001b[2J(int)", "a\\u000ab");
    assertThat(new TextReport(Sources.none(), true, false).render(Gate.DEFAULT.judge(report, 0)))
        .contains("\u001b[1;31merror:\u001b[0m");
  }

  @Test
  void verboseShowsInferredFacts() {
    Outcome outcome = Gate.DEFAULT.judge(Samples.report(Samples.BALANCE), 0);
    assertThat(new TextReport(Sources.none(), false, true).render(outcome))
        .startsWith(
            "verified    bank.Account#balance() (cached)\n  inferred  assignable \\nothing\n");
    assertThat(TextReport.of(outcome.report(), Sources.none())).doesNotContain("inferred");
  }

  @Test
  void readsNoFileOutsideTheRoots() throws IOException {
    Sources sources = Samples.sources(base);
    Path outside = Files.writeString(base.resolve("Outside.java"), "class Outside {}");
    assertThat(sources.find("../Outside.java")).isEmpty();
    assertThat(sources.find(outside.toString())).isEmpty();
    assertThat(sources.find("other/Account.java")).isEmpty();
  }

  @Test
  void findsAFileThatIsNotInItsPackageFolder() throws IOException {
    Path file = Files.writeString(base.resolve("Account.java"), Samples.SOURCE);
    Sources sources = Sources.of(List.of(file), StandardCharsets.UTF_8, base);
    assertThat(sources.link(Samples.FILE, 3, 1)).isEqualTo("Account.java:3:1");
  }

  @Test
  void reportsProgressOnlyOnLongRuns() {
    List<String> lines = new ArrayList<>();
    Iterator<Integer> seconds = List.of(0, 1, 6, 7, 20).iterator();
    ProgressLines progress =
        new ProgressLines(lines::add, () -> TimeUnit.SECONDS.toNanos(seconds.next()));
    progress.finished(Samples.WITHDRAW, 1, 4);
    for (int done = 2; done <= 4; done++) {
      progress.finished(Samples.BALANCE, done, 4);
    }
    assertThat(lines).containsExactly("2 of 4 methods done, 1 not verified");
  }
}
