package dev.bml.verifier.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bml.verifier.smt.Script;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Mode;
import dev.bml.verifier.solver.Solver.Outcome;
import dev.bml.verifier.solver.Solver.Query;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SolverPoolTest {
  private static final Query EASY =
      new Query(
          new Script(
              "(declare-const p0 Int)(assert (= (+ p0 1) 8))",
              List.of(new Script.Probe("p0", Script.Kind.INTEGER, 0)),
              true),
          100_000,
          Mode.SHARED);
  private static final Answer SEVEN =
      new Answer(Outcome.SATISFIABLE, List.of(BigInteger.valueOf(7)));

  @Test
  void stepsEndAQueryAndTheClockEndsOneThatHasTooMany() {
    try (SolverPool pool =
        new SolverPool(null, 2048, steps -> Duration.ofMillis(steps > 100_000 ? 300 : 60_000))) {
      assertThat(pool.check(factoring(64, 10_000)).outcome()).isEqualTo(Outcome.UNKNOWN);
      assertThat(pool.check(factoring(64, Integer.MAX_VALUE)).outcome()).isEqualTo(Outcome.ABORTED);
      assertThat(pool.check(EASY)).isEqualTo(SEVEN);
    }
  }

  @Test
  void aQueryThatNeedsTooMuchMemoryCostsOneAnswer() {
    try (SolverPool pool = new SolverPool(null, 60, steps -> Duration.ofHours(1))) {
      assertThat(pool.check(factoring(1024, Integer.MAX_VALUE)).outcome())
          .isEqualTo(Outcome.ABORTED);
      assertThat(pool.check(EASY)).isEqualTo(SEVEN);
    }
  }

  @Test
  void aProcessThatDiesIsReplacedAndNoneOutlivesThePool() throws Exception {
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    CompletableFuture<Answer> running;
    try (SolverPool pool = new SolverPool(null, 2048, steps -> Duration.ofHours(1))) {
      assertThat(pool.check(EASY)).isEqualTo(SEVEN);
      assertThat(childrenBeyond(others)).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
      assertThat(pool.check(EASY)).isEqualTo(SEVEN);
      running = CompletableFuture.supplyAsync(() -> pool.check(factoring(64, Integer.MAX_VALUE)));
      Thread.sleep(200);
    }
    assertThat(running.handle((answer, error) -> error).get(30, TimeUnit.SECONDS))
        .hasMessageContaining("stopped");
    assertThat(childrenBeyond(others)).isEmpty();
  }

  @Test
  void queriesInTheSharedContextDoNotSeeEachOther() {
    try (SolverPool pool = new SolverPool()) {
      assertThat(pool.check(shared("(declare-const p0 Bool)(assert (and p0 (not p0)))")).outcome())
          .isEqualTo(Outcome.UNSATISFIABLE);
      assertThat(pool.check(EASY)).isEqualTo(SEVEN);
      assertThatThrownBy(() -> pool.check(shared("(assert (= p0 7))")))
          .hasMessageContaining("unknown constant p0");
    }
  }

  private static List<ProcessHandle> childrenBeyond(List<ProcessHandle> others) {
    return ProcessHandle.current().children().filter(each -> !others.contains(each)).toList();
  }

  private static Query shared(String text) {
    return new Query(new Script(text, List.of(), true), EASY.steps(), Mode.SHARED);
  }

  /** Asks for factors of the prime 2^127 - 1. */
  private static Query factoring(int bits, long steps) {
    String text =
        """
        (declare-const a (_ BitVec N))(declare-const b (_ BitVec N))
        (assert (and (bvugt a (_ bv1 N)) (bvugt b (_ bv1 N))
          (= (bvmul ((_ zero_extend N) a) ((_ zero_extend N) b))
             (_ bv170141183460469231731687303715884105727 W))))
        """
            .replace("N", Integer.toString(bits))
            .replace("W", Integer.toString(2 * bits));
    return new Query(new Script(text, List.of(), true), steps, Mode.TACTICS);
  }
}
