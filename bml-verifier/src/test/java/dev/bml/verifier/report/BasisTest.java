package dev.bml.verifier.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.Workspace;
import dev.bml.verifier.json.Json;
import dev.bml.verifier.result.Basis;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the formats show what a problem rests on. The cases in {@code basis} test which it is. */
class BasisTest {
  private static final String SOURCE =
      """
      class A {
        //@ ensures \\result.length() == 3;
        static String library(int n) {
          return String.format("%03d", n % 100);
        }

        //@ ensures \\result >= 0; assignable \\nothing;
        static int one() {
          return 1;
        }

        static int callee(int n) {
          return n % one();
        }

        //@ ensures \\result > 0;
        static int real(int n) {
          return n;
        }
      }
      """;

  private static Outcome outcome;

  @BeforeAll
  static void verify(@TempDir Path scratch) {
    outcome =
        Gate.DEFAULT.judge(new Workspace(scratch).add("A.java", SOURCE).compile().verify(), 0);
  }

  @Test
  void textHasRealFailuresFirst() {
    assertThat(TextReport.of(outcome.report(), Sources.none()))
        .containsSubsequence(
            "A#real", "  basis run", "A#callee", "  basis contract", "A#library", "  basis limit");
  }

  @Test
  void htmlHasRealFailuresFirst() {
    assertThat(HtmlReport.render("A", outcome, Sources.none()))
        .containsSubsequence(
            "<th>Basis",
            "A#real",
            "<td>run<td>",
            "A#callee",
            "<td>contract<td>",
            "A#library",
            "<td>limit<td>");
  }

  @Test
  void sarifHasRealFailuresFirst() {
    Json run = parse(SarifReport.render(outcome, Sources.none())).list("runs", Json.class).get(0);

    assertThat(run.list("results", Json.class))
        .map(result -> result.object("properties").string("basis"))
        .containsExactly("run", "contract", "limit");
  }

  @Test
  void jsonKeepsTheOrderOfTheCode() {
    assertThat(parse(JsonReport.render(outcome)).list("methods", Json.class))
        .flatMap(method -> method.list("problems", Json.class))
        .map(problem -> problem.string("basis"))
        .containsExactly("limit", "contract", "run");
  }

  @Test
  void aReportWithoutTheKeyOpensAndClaimsNoRun() {
    String released = JsonReport.render(outcome).replaceAll("\"basis\": *\"\\w+\",", "");

    assertThat(released).doesNotContain("basis");
    assertThat(JsonReport.decode(released.getBytes(StandardCharsets.UTF_8)).methods())
        .flatMap(MethodResult::problems)
        .map(Problem::basis)
        .containsExactly(Basis.LIMIT, Basis.LIMIT, Basis.LIMIT);
  }

  @Test
  void onlyALimitIsSparedTheAdviceToFixTheCode() {
    assertThat(problem("real").help()).startsWith("fix the code");
    assertThat(problem("library").help())
        .contains("assume statement")
        .doesNotContain("fix the code");
    assertThat(problem("library").notes())
        .containsExactly("this rests on the contract of String.format");
  }

  @Test
  void withoutARunOnlyAFaultOfTheClausesIsTheUsers() {
    assertThat(ProblemKind.values())
        .filteredOn(kind -> Basis.withoutRun(kind, false) != Basis.LIMIT)
        .containsExactly(ProblemKind.VACUOUS, ProblemKind.PROOF, ProblemKind.ESCAPE_HATCH)
        .allMatch(kind -> Basis.withoutRun(kind, false) == Basis.CONTRACT);
    assertThat(ProblemKind.values()).allMatch(kind -> Basis.withoutRun(kind, true) == Basis.LIMIT);
  }

  private static Problem problem(String method) {
    return outcome.report().methods().stream()
        .filter(each -> each.method().equals(method))
        .findFirst()
        .orElseThrow()
        .problems()
        .get(0);
  }

  private static Json parse(String text) {
    return Json.parse(text.getBytes(StandardCharsets.UTF_8));
  }
}
