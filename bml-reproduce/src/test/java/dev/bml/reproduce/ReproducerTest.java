package dev.bml.reproduce;

import static dev.bml.verifier.result.ProblemKind.DIVISION_BY_ZERO;
import static dev.bml.verifier.result.ProblemKind.POSTCONDITION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Reproduction;
import dev.bml.verifier.result.Reproduction.Outcome;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproducerTest {
  private static final Reproducer REPRODUCER = new Reproducer(null, 400);

  @TempDir Path folder;

  @AfterAll
  static void stop() {
    REPRODUCER.close();
  }

  @Test
  void theValuesAreBuiltAsShown() throws IOException {
    Subject a =
        Subject.of(
            folder,
            """
        import java.util.List;
        class A {
          static int count;
          private int[] cells;
          //@ ghost int spent;
          A(int[] cells) { this.cells = cells; }
          //@ requires spent == 41 && count == -77 && other == cells && cells.length == 30 && cells[1] == 9;
          //@ requires names.size() == 1 && names.get(0).equals("x\\"\\u00e9");
          int m(int[] other, List<String> names) { return 1 / cells[0]; }
        }
        """);
    Problem problem =
        a.problem(
            DIVISION_BY_ZERO,
            "1 / cells",
            "this.cells",
            "[0, 9, ...] (length 30)",
            "this.spent",
            "41",
            "other",
            "same as this.cells",
            "names.size()",
            "1",
            "names.get(0)",
            "\"x\\\"\\u00e9\"",
            "A.count",
            "-77",
            "i (here)",
            "3");
    Reproduction run = a.run(REPRODUCER, "m([ILjava/util/List;)I", problem);
    assertThat(run.asShown()).as("%s", run).isTrue();
    assertThat(run.detail()).isEqualTo("java.lang.ArithmeticException at A.java:9");
    assertThat(run.values())
        .contains(
            entry("this.spent", "41"),
            entry("other", "same as this.cells"),
            entry("A.count", "-77"));
  }

  @Test
  void aSearchSettlesAnUndecidedProblemInTheSameWayEachTime() throws IOException {
    Subject a =
        Subject.of(
            folder,
            """
        class A {
          //@ requires 0 < x && x < 50 && 0 < y && y < 50;
          //@ ensures \\result != 12;
          static int m(int x, int y) { return x * x * y; }
        }
        """);
    Problem open = a.problem(POSTCONDITION, "ensures \\result != 12");
    MethodResult result = a.reproduce(REPRODUCER, "m(II)I", open);
    Map<String, String> values = result.problems().get(0).reproduced().values();
    assertThat(result.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(result.problems().get(0).open()).isFalse();
    assertThat(values).isIn(Map.of("x", "1", "y", "12"), Map.of("x", "2", "y", "3"));
    assertThat(a.reproduce(REPRODUCER, "m(II)I", open)).isEqualTo(result);
  }

  @Test
  void aRunCountsOnlyOnSoundInputsAndForItsOwnProblem() throws IOException {
    Subject a =
        Subject.of(
            folder,
            """
        class A {
          static class Part { int n = 1; /*@ invariant n > 0; @*/ }
          interface Source { /*@ ensures \\result > 0; pure @*/ int next(); }
          static int part(Part[] parts) { return parts.length == 0 ? 0 : 1 / parts[0].n; }
          static int source(Source s) { return 2 / s.next(); }
          //@ requires s.next() == 0;
          static int inClause(Source s, int n) { return 3 / n; }
          static int assumed(int n) { /*@ assume n != 0; @*/ return 4 / n; }
          //@ requires (\\forall int i; i * n >= 0);
          static int unexecuted(int n) { return 5 / n; }
          static int otherLine(int n) {
            int first = 6 / n;
            return 7 / n;
          }
          static int standIn(Source s) { return 8 / (s.next() - 1); }
        }
        """);
    Map.of(
            "part([Lp/A$Part;)I",
            "1 /",
            "source(Lp/A$Source;)I",
            "2 /",
            "inClause(Lp/A$Source;I)I",
            "3 /",
            "assumed(I)I",
            "4 /",
            "otherLine(I)I",
            "7 /")
        .forEach(
            (method, text) ->
                assertThat(
                        a.run(REPRODUCER, method, a.problem(DIVISION_BY_ZERO, text, "n", "0"))
                            .outcome())
                    .as(method)
                    .isEqualTo(Outcome.NOT_REPRODUCED));
    assertThat(
            a.run(REPRODUCER, "unexecuted(I)I", a.problem(DIVISION_BY_ZERO, "5 /", "n", "0"))
                .detail())
        .startsWith("the method may assume what no run can check: p/A.java:9: requires");
    assertThat(
            a.run(REPRODUCER, "standIn(Lp/A$Source;)I", a.problem(DIVISION_BY_ZERO, "8 /"))
                .values())
        .containsExactly(entry("s", "a stand-in for A.Source"), entry("s.next()", "1"));
  }

  @Test
  void whatTheCodeDoesCostsOnlyItsOwnProblem() throws IOException {
    Path witness = folder.resolve("witness");
    Subject a =
        Subject.of(
            folder,
            """
        class A {
          static int exits(int n) { System.exit(0); return 1 / n; }
          static int halts(int n) throws Exception { System.class.getMethod("exit", int.class).invoke(null, 7); return 2 / n; }
          static int spins(int n) { for (boolean on = true; on; ) { try { while (on) {} } catch (Throwable t) {} } return 3 / n; }
          static int fills(int n) { "ab".repeat(1 << 29); return 4 / n; }
          static int waits(int n) throws Exception { new java.util.concurrent.CountDownLatch(1).await(); return 5 / n; }
          static int writes(int n) throws Exception { new java.io.FileWriter("%s").close(); return 6 / n; }
          static int prints(int n) { System.out.println("noise"); return 7 / n; }
        }
        """
                .formatted(witness.toString().replace('\\', '/')));
    Map<String, String> reasons = new LinkedHashMap<>();
    try (Reproducer impatient = new Reproducer(null, 20, Duration.ofSeconds(4))) {
      reasons.put(
          "waits", a.run(impatient, "waits(I)I", a.problem(DIVISION_BY_ZERO, "5 /")).detail());
    }
    List<String> methods = List.of("exits", "halts", "spins", "fills", "waits", "writes", "prints");
    for (String method : methods) {
      reasons.computeIfAbsent(
          method,
          unused ->
              a.run(
                      REPRODUCER,
                      method + "(I)I",
                      a.problem(DIVISION_BY_ZERO, methods.indexOf(method) + 1 + " /"))
                  .detail());
    }
    assertThat(reasons)
        .containsOnly(
            entry(
                "exits",
                "no input could be run: it calls System.exit, which is not run with made-up inputs"),
            entry("halts", "the JVM that ran it has ended"),
            entry("spins", "no input could be run: it does not end within 100000 steps"),
            entry("fills", "no input could be run: it throws java.lang.OutOfMemoryError"),
            entry("waits", "the search was stopped after 4 s"),
            entry(
                "writes",
                "no input could be run: it calls new FileWriter, which is not run with made-up inputs"),
            entry("prints", "java.lang.ArithmeticException at A.java:8"));
    assertThat(witness).doesNotExist();
  }

  @Test
  void aJdkThatIsNoneIsBadInput() throws IOException {
    Subject a = Subject.of(folder, "class A { static int m(int n) { return 1 / n; } }");
    try (Reproducer lost = new Reproducer(folder, 1)) {
      assertThatThrownBy(() -> a.run(lost, "m(I)I", a.problem(DIVISION_BY_ZERO, "1 /")))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("cannot start a JVM");
    }
  }
}
