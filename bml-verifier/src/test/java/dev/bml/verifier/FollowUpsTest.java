package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.bml.verifier.report.Baseline;
import dev.bml.verifier.report.Gate;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Code after a problem that a baseline accepts is checked as the JVM would run it. */
class FollowUpsTest {
  private static final String CLASS =
      """
      import java.util.*;
      public class A {
        int balance;
        //@ invariant balance >= 0;
        String name = "";
        //@ ghost byte small;

        //@ requires n > 0; requires m > 0; assignable \\nothing; ensures \\result == n && n > 0;
        static int positive(int n, int m) { return n; }
        //@ assignable \\nothing;
        static void log(String reason) {}
        //@ assignable \\nothing; ensures balance >= 0;
        void look() {}
        //@ assignable name;
        void rename(String to) { name = to; }
        String name() { return name; }
        interface Gauge {
          //@ normal_behavior assignable \\nothing; ensures \\result > n && \\result < 5;
          int read(int n);
        }

        %s
      }
      """;

  @TempDir Path scratch;

  /** A method with a problem and a hole, what fills the hole harmlessly, a fault, and its kind. */
  static Stream<Arguments> methods() {
    return Stream.of(
        after("a null argument", "void f() { log(null); HOLE }"),
        after("a precondition", "void f() { positive(0, 1); HOLE }"),
        after("a JML assert", "void f() { /*@ assert false; @*/ HOLE }"),
        after("a Java assert", "void f() { assert balance < 0; HOLE }"),
        after("an invariant at a call", "void f() { balance = -1; look(); balance = 0; HOLE }"),
        after(
            "a null in a field",
            "void f() { name = null; String s = name; s = name(); HOLE name = \"\"; }"),
        after(
            "a ghost overflow", "void f() { /*@ set small = (byte) (1 / 0 * balance); @*/ HOLE }"),
        after("a false assumption", "void f() { /*@ assume false; @*/ HOLE }"),
        after("a false precondition", "/*@ requires n > 0 && n < 0; @*/ void f(int n) { HOLE }"),
        after("a contract that cannot be met", "void f(Gauge g) { g.read(9); HOLE }"),
        after(
            "a loop invariant at entry",
            "void f() { /*@ loop_invariant i < 0 && i > 0; @*/ for (int i = 0; i < 3; i++) {} HOLE }"),
        after(
            "a loop invariant's step",
            "void f() { /*@ loop_invariant i == 0; @*/ for (int i = 0; i < 3; i++) {} HOLE }"),
        after(
            "a null dereference",
            "void f() { String s = null; try { s.length(); } finally { HOLE } }"),
        after(
            "a misuse of the JDK",
            "void f() { try { new ArrayList<String>().get(0); } finally { HOLE } }"),
        arguments(
            "the sum wraps",
            "void f(int n) { if (n > 0) { int s = n + 1; HOLE } }",
            "/*@ assert s != 0; @*/",
            "/*@ assert s > 0; @*/",
            ProblemKind.ASSERTION),
        arguments(
            "the quotient wraps",
            "void f(int n) { if (n < 0) { int s = n / -1; HOLE } }",
            "/*@ assert s != 0; @*/",
            "/*@ assert s > 0; @*/",
            ProblemKind.ASSERTION),
        arguments(
            "the null flows on",
            "void f(/*@ nullable @*/ String s) { name = s; HOLE }",
            "if (s != null) name.length();",
            "name.length();",
            ProblemKind.NULL_DEREFERENCE),
        arguments(
            "the callee stores the null",
            "void f(/*@ nullable @*/ String s) { rename(s); HOLE }",
            "if (s != null) name.length();",
            "name.length();",
            ProblemKind.NULL_DEREFERENCE),
        arguments(
            "the callee promises nothing",
            "void f(int n) { int r = positive(n, 1); HOLE }",
            "/*@ assert n <= 0 || r > 0; @*/",
            "/*@ assert r > 0; @*/",
            ProblemKind.ASSERTION),
        arguments(
            "another conjunct",
            "void f() { positive(0, HOLE); }",
            "1",
            "0",
            ProblemKind.PRECONDITION),
        arguments(
            "a frame keeps no invariant",
            "/*@ assignable \\nothing; @*/ void f() { balance = HOLE; }",
            "1",
            "-1",
            ProblemKind.INVARIANT),
        arguments(
            "a frame bounds no loop",
            "/*@ assignable \\nothing; @*/ void f(A[] all) { int was = balance; for (A a : all) { a.balance = 1; } HOLE }",
            "/*@ assert was >= 0; @*/",
            "/*@ assert balance == was; @*/",
            ProblemKind.ASSERTION),
        arguments(
            "the step of an invariant that fails at entry",
            "void f(int n) { /*@ loop_invariant n > 0; @*/ for (int i = 0; i < 3; i++) { HOLE } }",
            "n = Math.max(n, 1);",
            "n = 0;",
            ProblemKind.LOOP_INVARIANT_STEP));
  }

  private static Arguments after(String problem, String method) {
    return arguments(
        "after " + problem,
        method,
        "/*@ assert 1 < 2; @*/ ;",
        "/*@ assert 2 < 1; @*/ ;",
        ProblemKind.ASSERTION);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("methods")
  void aBaselineHidesOnlyItsEntries(
      String name, String method, String harmless, String fault, ProblemKind kind) {
    Report before = verify("before", method.replace("HOLE", harmless));
    Gate gate =
        new Gate(
            Baseline.of(
                verify(
                    "bare", method.replace("HOLE", harmless.contains("assert") ? ";" : harmless))),
            false,
            0,
            false,
            false);
    Report after = verify("after", method.replace("HOLE", fault));

    assertThat(Gate.DEFAULT.judge(before, 0).status()).isEqualTo(Outcome.Status.REFUSED);
    assertThat(gate.judge(before, 0).refusals()).isEmpty();
    assertThat(gate.judge(after, 0).status()).isEqualTo(Outcome.Status.REFUSED);
    assertThat(new TextReport(Sources.none(), false, false).render(gate.judge(after, 0)))
        .contains("[" + kind.key() + "]");
  }

  @Test
  void followUpsAreShownOnlyPastAcceptedProblems() throws IOException {
    Report report =
        verify("a", "/*@ ensures balance == 1; @*/ void f() { log(null); balance = 0; }");
    Path old =
        Files.writeString(scratch.resolve("old.txt"), "bml-baseline 1\nA#f()V nullity log\n");
    Outcome outcome =
        new Gate(Baseline.read(old), false, 0, false, false)
            .judge(JsonReport.decode(JsonReport.encode(report)), 0);

    assertThat(TextReport.of(report, Sources.none()))
        .contains("[nullity]")
        .doesNotContain("[postcondition]");
    assertThat(new TextReport(Sources.none(), false, false).render(outcome))
        .contains(
            "[postcondition]",
            "this run goes on past a problem that the baseline accepts",
            "1 new problem in 1 method.")
        .doesNotContain("[nullity]");
  }

  @Test
  void everyProblemIsLookedForAndALongListSaysWhatItLeavesOut() {
    Report before = verify("before", manyProblems(40, 1));
    Gate gate = new Gate(Baseline.of(before), false, 0, false, false);

    assertThat(TextReport.of(before, Sources.none()))
        .contains(
            "A#f(int, int) has 15 more problems, which the verbose option lists.",
            "40 problems in 1 method.");
    assertThat(gate.judge(before, 0).refusals()).isEmpty();
    assertThat(gate.judge(verify("after", manyProblems(40, 2)), 0).refusals())
        .containsExactly("1 new problem in 1 method.");
  }

  @Test
  void aBaselineNeverAcceptsAListThatIsCutShort() {
    String writes =
        IntStream.range(0, 501)
            .mapToObj(i -> "balance = " + i + ";\n")
            .collect(Collectors.joining());
    Report report = verify("a", "/*@ assignable \\nothing; @*/ void f() {" + writes + "}");

    assertThat(new Gate(Baseline.of(report), false, 0, false, false).judge(report, 0).refusals())
        .containsExactly(
            "The list of problems in A#f() is cut short, and no baseline accepts the rest: fix some, split the method, or exclude it.");
  }

  @Test
  void aBaselineDoesNotAcceptProblemsWhoseFollowUpsWereNotLookedFor() {
    Report report =
        new Workspace(scratch)
            .add("A.java", CLASS.formatted("void f() { log(null); balance = -1; }"))
            .compile()
            .verify(options -> options.only(List.of("A#f")).followUps(false));
    Report stored = JsonReport.decode(JsonReport.encode(report));

    assertThat(Gate.DEFAULT.judge(stored, 0).refusals()).containsExactly("1 problem in 1 method.");
    assertThat(new Gate(Baseline.of(stored), false, 0, false, false).judge(stored, 0).refusals())
        .containsExactly(
            "The code after the accepted problems in A#f() was not checked: give the baseline to the run that verifies it too.");
  }

  private static String manyProblems(int count, int result) {
    return IntStream.range(0, count)
        .mapToObj(i -> "if (k == " + i + ") s = a + " + (i + 1) + ";\n")
        .collect(
            Collectors.joining(
                "",
                "/*@ ensures \\result == 1; @*/ static int f(int k, int a) { int s;\n",
                "return " + result + "; }"));
  }

  private Report verify(String folder, String method) {
    return new Workspace(scratch.resolve(folder))
        .add("A.java", CLASS.formatted(method))
        .compile()
        .verify(options -> options.only(List.of("A#f")));
  }
}
