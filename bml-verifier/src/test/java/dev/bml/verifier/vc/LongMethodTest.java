package dev.bml.verifier.vc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.Verifier;
import dev.bml.verifier.Workspace;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Verdict;
import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.solver.SolverPool;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongMethodTest {
  private static final SolverPool POOL = new SolverPool();

  @TempDir Path scratch;
  private final AtomicLong characters = new AtomicLong();

  @AfterAll
  static void stopSolvers() {
    POOL.close();
  }

  @Test
  void rowsOfBranchesAreSettledWithLittleHelpFromTheSolver() {
    Map<String, Verdict> verdicts =
        verify(
            """
            //@ requires 0 <= s && s <= 1000;
            //@ ensures s <= \\result && \\result <= s + 2600;
            static int add(int x, int s) { %s return s; }
            //@ ensures \\result >= s;
            static int count(int x, int s) { %s return s; }
            //@ requires v.length >= 1300;
            //@ ensures \\result >= v[5];
            static int max(int[] v) { int m = 0; %s return m; }
            """
                .formatted(
                    row(1300, i -> "if (x > " + i + ") s += 2;"),
                    row(1300, i -> "if (x == " + i + " && s < 1000) s++;"),
                    row(1300, i -> "if (v[" + i + "] > m) m = v[" + i + "];")));
    assertThat(verdicts.values()).hasSize(4).containsOnly(Verdict.VERIFIED);
    assertThat(characters).hasValueLessThan(20_000);
  }

  @Test
  void aQueryThatNeedsTheBranchesBeforeItStillGetsThem() {
    String branches = row(70, i -> "if (x == " + i + ") { if (y == 0) return 0; }");
    assertThat(
            verify(
                "static int safe(int x, int y) { %s return x == 3 ? 9 / y : 0; }"
                        .formatted(branches)
                    + "static int unsafe(int x, int y) { %s return x == 70 ? 9 / y : 0; }"
                        .formatted(branches)))
        .containsEntry("safe", Verdict.VERIFIED)
        .containsEntry("unsafe", Verdict.FAILED);
  }

  /**
   * Each program is run on all its inputs here, and claims its true bounds and ones a step tighter.
   */
  @Test
  void boundsOfRandomProgramsAreNeverTooTight() {
    Random random = new Random(Long.getLong("bml.seed", 1));
    StringBuilder methods = new StringBuilder();
    for (int program = 0; program < 25; program++) {
      List<Branch> branches = Stream.generate(() -> Branch.random(random)).limit(4).toList();
      boolean relative = random.nextBoolean();
      IntSummaryStatistics results = new IntSummaryStatistics();
      for (int x = -5; x <= 5; x++) {
        for (int start = -5; start <= 5; start++) {
          int s = start;
          for (Branch branch : branches) {
            s = branch.run(x, s);
          }
          results.accept(relative ? s - start : s);
        }
      }
      for (int claim = 0; claim < 3; claim++) {
        String base = relative ? "s + " : "";
        methods.append(
            """
            //@ requires -5 <= x && x <= 5 && -5 <= s && s <= 5;
            //@ ensures %s <= \\result && \\result <= %s;
            static int %s(int x, int s) { %s return s; }
            """
                .formatted(
                    base + (results.getMin() + claim % 2),
                    base + (results.getMax() - claim / 2),
                    (claim == 0 ? "right" : "wrong" + claim) + "_" + program,
                    row(branches.size(), i -> branches.get(i).text())));
      }
    }
    assertThat(verify(methods.toString()))
        .hasSize(76)
        .allSatisfy(
            (name, verdict) ->
                assertThat(verdict)
                    .as(name)
                    .isEqualTo(name.startsWith("wrong") ? Verdict.FAILED : Verdict.VERIFIED));
  }

  private record Branch(int test, int action, int limit, int step) {
    static Branch random(Random random) {
      return new Branch(
          random.nextInt(6), random.nextInt(4), random.nextInt(9) - 4, random.nextInt(7) - 3);
    }

    String text() {
      List<String> tests =
          List.of("s < L", "s >= x", "x > L && s <= L", "x == L || s > x", "s != L", "x < s");
      List<String> actions = List.of("s += D", "s = x", "s = s - x", "s = D");
      return ("if (" + tests.get(test) + ") " + actions.get(action) + ";")
          .replace("L", Integer.toString(limit))
          .replace("D", Integer.toString(step));
    }

    int run(int x, int s) {
      boolean[] tests = {
        s < limit, s >= x, x > limit && s <= limit, x == limit || s > x, s != limit, x < s
      };
      int[] actions = {s + step, x, s - x, step};
      return tests[test] ? actions[action] : s;
    }
  }

  private static String row(int count, IntFunction<String> statement) {
    return IntStream.range(0, count).mapToObj(statement).collect(Collectors.joining("\n"));
  }

  private Map<String, Verdict> verify(String methods) {
    Workspace workspace =
        new Workspace(scratch).add("A.java", "class A {\n" + methods + "\n}").compile();
    Solver measuring =
        query -> {
          characters.addAndGet(query.script().text().length());
          return POOL.check(query);
        };
    Options options =
        Options.builder(List.of(workspace.classes())).scope(Options.Scope.ALL).build();
    return Verifier.verify(options, Progress.NONE, measuring).methods().stream()
        .collect(Collectors.toMap(MethodResult::method, MethodResult::verdict));
  }
}
