package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.bml.verifier.report.Gate;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each option does to the verdicts on one small program. */
class OptionsTest {
  private static Workspace program;

  @BeforeAll
  static void compile(@TempDir Path scratch) {
    Workspace library =
        new Workspace(scratch.resolve("library"))
            .add(
                "lib/text/Source.java",
                "package lib.text; public interface Source { String name(); int size(); }")
            .compileJava(Workspace.Compiler.JAVAC);
    program =
        new Workspace(scratch.resolve("program"))
            .classPath(library.classes())
            .add(
                "app/Bare.java",
                "package app; class Bare { static int divide(int n) { return 1 / n; } }")
            .add(
                "lib/text/Source.jml",
                """
                package lib.text;
                public interface Source {
                  //@ public normal_behavior assignable \\nothing; ensures \\result > 0;
                  int size();
                }
                """)
            .add(
                "app/Marked.java",
                """
                package app;
                class Marked {
                  static int next(int n) { return n + 1; }
                  //@ ensures \\result > n;
                  static int larger(int n) { return n + 1; }
                  static /*@ code_safe_math @*/ int checked(int n) { return n + 1; }
                  static /*@ code_java_math @*/ int wrapping(int n) { return n + 1; }
                  static /*@ skipesc @*/ int skipped(int n) { return 1 / n; }
                  static int assuming(int n) {
                    //@ assume n > 0;
                    return 1 / n;
                  }
                  static int length(lib.text.Source source) { return source.name().length(); }
                  static int share(lib.text.Source source) { return 1 / source.size(); }
                }
                """)
            .compile();
  }

  /** For each method but the constructors: the kinds of its problems, or else its verdict. */
  private static Map<String, String> outcomes(UnaryOperator<Options.Builder> settings) {
    Report report = program.verify(settings);
    assertThat(report.diagnostics()).isEmpty();
    return report.methods().stream()
        .filter(method -> !method.method().equals("<init>"))
        .collect(
            Collectors.toMap(
                MethodResult::method,
                method ->
                    method.problems().isEmpty()
                        ? method.verdict().key()
                        : method.problems().stream()
                            .map(problem -> problem.kind().key())
                            .collect(Collectors.joining(" "))));
  }

  private static List<Assumption.Kind> assumptions(String method, String... trusted) {
    return program
        .verify(
            options -> options.only(List.of("Marked#" + method)).trustedPackages(List.of(trusted)))
        .methods()
        .stream()
        .flatMap(result -> result.assumptions().stream())
        .map(Assumption::kind)
        .toList();
  }

  @Test
  void theDefaultScopeHasAllMethodsOfSpecifiedClassesOnly() {
    assertThat(outcomes(options -> options.scope(Options.Scope.SPECIFIED)))
        .containsOnly(
            entry("next", "overflow"),
            entry("larger", "overflow"),
            entry("checked", "overflow"),
            entry("wrapping", "verified"),
            entry("skipped", "skipped"),
            entry("assuming", "verified"),
            entry("length", "null-dereference"),
            entry("share", "verified"));
    assertThat(outcomes(options -> options.only(List.of("Bare"))))
        .containsOnly(entry("divide", "division-by-zero"));
  }

  @Test
  void wrappingIsNoAlarmButStillDecidesTheResult() {
    assertThat(outcomes(options -> options.overflow(Options.Overflow.WRAP)))
        .contains(
            entry("next", "verified"),
            entry("larger", "postcondition"),
            entry("checked", "overflow"));
  }

  @Test
  void strictRefusesEscapeHatches() {
    assertThat(outcomes(options -> options.strict(true)))
        .contains(
            entry("wrapping", "escape-hatch"),
            entry("skipped", "escape-hatch"),
            entry("assuming", "escape-hatch"),
            entry("share", "verified"));
  }

  @Test
  void trustCoversAPackageAndThoseBelowIt() {
    List<String> only = List.of("Marked#length");
    assertThat(outcomes(options -> options.only(only).trustedPackages(List.of("lib"))))
        .containsOnly(entry("length", "verified"));
    assertThat(outcomes(options -> options.only(only).trustedPackages(List.of("li", "lib.text.x"))))
        .containsOnly(entry("length", "null-dereference"));
  }

  @Test
  void whatAVerdictRestsOnIsListed() {
    assertThat(assumptions("length", "lib")).containsExactly(Assumption.Kind.TRUSTED_CALL);
    assertThat(assumptions("share")).containsExactly(Assumption.Kind.LIBRARY_CONTRACT);
    assertThat(assumptions("assuming")).containsExactly(Assumption.Kind.ASSUME);
    assertThat(assumptions("skipped")).containsExactly(Assumption.Kind.SKIPESC);
    assertThat(assumptions("wrapping")).containsExactly(Assumption.Kind.WRAPPING_ARITHMETIC);
  }

  @Test
  void whatIsNotIncludedOrIsExcludedIsReportedAsSkipped() {
    assertThat(
            outcomes(
                options ->
                    options.includes(List.of("app.Marked#l*")).excludes(List.of("Marked#length"))))
        .contains(
            entry("larger", "overflow"),
            entry("length", "skipped"),
            entry("next", "skipped"),
            entry("divide", "skipped"));
  }

  @Test
  void aPatternThatMatchesNothingDoesNotPass() {
    Report report = program.verify(options -> options.only(List.of("Marked#typo")));
    assertThat(report.methods()).isEmpty();
    assertThat(Gate.DEFAULT.judge(report, 0).status()).isNotEqualTo(Outcome.Status.PASSED);
  }

  @Test
  void aSpentBudgetIsUnknown() {
    assertThat(
            program.verify(options -> options.only(List.of("Marked#assuming")).budget(1)).methods())
        .extracting(MethodResult::verdict)
        .containsExactly(Verdict.UNKNOWN);
  }

  @Test
  void threadsChangeNeitherVerdictsNorValues(@TempDir Path classes) {
    Workspace cases = new Workspace(CaseFolder.ROOT.resolve("core"), classes).compile();
    assertThat(cases.verify(options -> options.threads(2)).methods())
        .hasSizeGreaterThan(20)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("millis")
        .isEqualTo(cases.verify(options -> options.threads(1)).methods());
  }
}
