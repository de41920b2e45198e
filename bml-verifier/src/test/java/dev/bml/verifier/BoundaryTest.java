package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.report.Gate;
import dev.bml.verifier.report.HtmlReport;
import dev.bml.verifier.report.JUnitReport;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.SarifReport;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Callers that are out of scope, and contracts that nobody proves. */
class BoundaryTest {
  private static final String STOCK =
      """
      public class Stock {
        //@ requires quantity > 0;
        public static void restock(String sku, int quantity) {}
        public static /*@ nullable @*/ String find() { return null; }
        public static void label(String... names) {}
      }
      """;

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Stock.restock(sku, -5);                                          | precondition
      Stock.restock(sku, n);                                           | precondition
      if (n > 0) Stock.restock(sku, n + 1);                            | precondition
      if (sku == null) Stock.restock("", 0);                           | precondition
      try { sku.length(); } finally { Stock.restock("", 0); }          | precondition
      java.util.function.IntConsumer c = k -> Stock.restock("", k);    | precondition
      java.util.function.ObjIntConsumer<String> c = Stock::restock;    | precondition
      Stock.restock(null, 1);                                          | nullity
      Stock.restock(n > 0 ? sku : null, 1);                            | nullity
      Stock.restock(Stock.find(), 1);                                  | nullity
      Stock.label(new String[] {null});                                | precondition
      Stock.label("a", null);                                          | precondition
      if (sku == null) Stock.restock(sku, 1);                          | nullity
      last = null; Stock.restock(last, 1);                             | nullity
      Stock.restock(NONE, 1);                                          | nullity
      String s = null; Runnable r = () -> Stock.restock(s, 1);         | nullity
      Stock.restock(sku == null ? null : sku.trim(), 1);               | nullity
      String s = null; if (n > 0) s = sku; Stock.restock(s, 1);        | nullity
      int k = 0; Runnable r = () -> Stock.restock(sku, k);             | precondition
      IntStream.range(0, 5).forEach(i -> Stock.restock(sku, i));       | precondition
      """)
  void aCallThatCanBreakAContractIsAWarningOrAFailure(String body, String kind) {
    Workspace workspace = caller(body);
    Report warned = workspace.verify(options -> options.scope(Options.Scope.SPECIFIED));
    Report failed =
        workspace.verify(options -> options.scope(Options.Scope.SPECIFIED).checkCallers(true));

    assertThat(Gate.DEFAULT.judge(warned, 0).refusals()).isEmpty();
    assertThat(TextReport.of(warned, Sources.none()))
        .containsPattern("Import.java:1: warning: .*\\[" + kind + "]");
    assertThat(failed.diagnostics()).isEmpty();
    assertThat(Gate.DEFAULT.judge(failed, 0).refusals())
        .singleElement()
        .asString()
        .endsWith(" in 1 method.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (n > 0) Stock.restock(sku, n);",
        "Stock.label(sku, \"a\"); Stock.label(sku.split(\",\"));",
        "if (sku != null) Stock.restock(sku, 1);",
        "last = null; last = sku; Stock.restock(last, 1);",
        "int k = 3; Runnable r = () -> Stock.restock(sku, k);",
        "IntStream.range(1, 5).forEach(i -> Stock.restock(sku, i));",
        "String s = null; if (n > 0) s = sku; if (n > 0) Stock.restock(s, 1);",
        "String s = null; if (n > 0) s = System.getenv(sku); if (n > 0) Stock.restock(s, 1);",
        "for (int i = 1; i < n; i++) Stock.restock(sku.trim(), i);",
        "Stock.restock(sku, 1); int[] a = new int[n + n]; a[5] = 1 / n;",
        "for (String each : java.util.List.of(sku)) Stock.restock(each, 2);"
      })
  void nothingElseIsAskedOfACaller(String body) {
    Workspace workspace = caller(body);
    Report warned = workspace.verify(options -> options.scope(Options.Scope.SPECIFIED));
    Report report =
        workspace.verify(options -> options.scope(Options.Scope.SPECIFIED).checkCallers(true));

    assertThat(warned.diagnostics()).isEmpty();
    assertThat(TextReport.of(report, Sources.none()))
        .isEqualTo(
            """
        1 class has no JML and is out of scope.

        4 verified, 0 failed, 0 unknown, 0 unsupported, 0 skipped
        """);
  }

  @Test
  void theWarningShowsTheClauseAndTheValues() {
    Report report =
        caller("Stock.restock(sku, -5);").verify(options -> options.scope(Options.Scope.SPECIFIED));

    assertThat(TextReport.of(report, Sources.none()))
        .startsWith(
            """
        Import.java:1: warning: this call can break the precondition of Stock.restock [precondition]
          requires quantity > 0
          in    Import#run, which has no JML
        """)
        .contains("quantity of restock = -5", "--check-callers");
  }

  @Test
  void aCostlyCallerIsGivenUpAloudUnlessCallersAreChecked() {
    String calls =
        IntStream.range(0, 120)
            .mapToObj(i -> "if (n == " + i + ") Stock.restock(sku, -n);")
            .collect(Collectors.joining());
    Workspace workspace = caller(calls);
    Report warned = workspace.verify(options -> options.scope(Options.Scope.SPECIFIED));
    Report failed =
        workspace.verify(
            options -> options.scope(Options.Scope.SPECIFIED).checkCallers(true).followUps(false));

    assertThat(warned.diagnostics()).hasSize(1);
    assertThat(TextReport.of(warned, Sources.none()))
        .contains("the calls of this method are not checked", "--check-callers");
    assertThat(Gate.DEFAULT.judge(failed, 0).refusals())
        .containsExactly("120 problems in 1 method.");
  }

  @Test
  void anAbstractContractThatNamesItsExceptionMayBeMetByThrowing() {
    Report report =
        new Workspace(scratch)
            .add(
                "Guard.java",
                """
                interface Guard {
                  //@ requires x < 0; ensures x >= 0; signals_only IllegalArgumentException;
                  void named(int x);
                  //@ requires x < 0; ensures x >= 0; signals_only \\nothing;
                  void silent(int x);
                }
                """)
            .compile()
            .verify();

    assertThat(report.methods())
        .filteredOn(method -> !method.verdict().passes())
        .extracting(method -> method.method())
        .containsExactly("silent");
  }

  @Test
  void everyFormatCountsTheClassesOutOfScope() {
    Report report = caller("").verify(options -> options.scope(Options.Scope.SPECIFIED));
    Outcome outcome = Gate.DEFAULT.judge(report, 0);
    JsonReport.Contents read =
        new JsonReport.Contents(JsonReport.decode(JsonReport.encode(report)), 0);

    assertThat(JsonReport.render(outcome)).contains("\"outOfScope\": 1");
    assertThat(JsonReport.merge(List.of(read, read)).report().outOfScope())
        .containsExactly("Import");
    assertThat(
            List.of(
                HtmlReport.render("", outcome, Sources.none()),
                SarifReport.render(outcome, Sources.none()),
                JUnitReport.render(outcome, Sources.none())))
        .allMatch(text -> text.contains("1 class has no JML and is out of scope."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      normal_behavior ensures \\result > 10 && \\result < 5; | Gauge.read User.use
      ensures \\result > 10 && \\result < 5;                 | Gauge.read
      normal_behavior ensures \\result > 10;                    |
      requires true; ensures false;                              |
      ensures false; signals_only \\nothing;                    |
      normal_behavior ensures false;                             |
      ensures \\result != \\result; signals_only IllegalStateException; |
      ensures \\result != \\result; signals_only \\nothing;    | Gauge.read User.use
      """)
  void aStubThatNoBodyCouldMeetIsVacuous(String contract, String vacuous) {
    Workspace library =
        new Workspace(scratch.resolve("library"))
            .add("Gauge.java", "public class Gauge { public static int read() { return 11; } }")
            .compileJava(Workspace.Compiler.JAVAC);
    Report report =
        new Workspace(scratch)
            .classPath(library.classes())
            .add(
                "Gauge.jml",
                "public class Gauge {\n//@ " + contract + "\npublic static int read(); }")
            .add(
                "User.java",
                "class User {\n//@ ensures \\result > 7;\nstatic int use() { return Gauge.read(); } }")
            .compile()
            .verify();

    assertThat(report.methods())
        .filteredOn(method -> !method.verdict().passes())
        .allSatisfy(
            method ->
                assertThat(method.problems())
                    .extracting(Problem::kind)
                    .containsExactly(ProblemKind.VACUOUS))
        .extracting(method -> method.className() + "." + method.method())
        .containsExactlyInAnyOrder(vacuous == null ? new String[0] : vacuous.split(" "));
  }

  private Workspace caller(String body) {
    return new Workspace(scratch)
        .add("Stock.java", STOCK)
        .add(
            "Import.java",
            "import java.util.stream.*; class Import { static final String NONE = null; static String last;"
                + " static void run(String sku, int n) { "
                + body
                + " } }")
        .compile();
  }
}
