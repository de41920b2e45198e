package dev.bml.verifier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.Options;
import dev.bml.verifier.differential.Batch.Trial;
import dev.bml.verifier.result.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dbml.differential=N} sets the number of methods, and {@code -Dbml.seed} picks others. */
class DifferentialTest {
  private static final int BATCH = 100;

  @Test
  void verdictsAgreeWithRunsOnTheJvm(@TempDir Path scratch) throws Exception {
    int count = Integer.getInteger("bml.differential", 200);
    long seed = Long.getLong("bml.seed", 1);
    Map<String, Integer> tally = new TreeMap<>();
    List<Trial> disagreements = new ArrayList<>();
    for (int done = 0; done < count; done += BATCH) {
      Options.Overflow overflow =
          done / BATCH % 2 == 0 ? Options.Overflow.WRAP : Options.Overflow.CHECK;
      int size = Math.min(BATCH, count - done);
      for (Trial trial : new Batch(scratch, seed * 1_000_003 + done, overflow).run(size)) {
        String kind = kindOf(trial.claim());
        tally.merge(kind + ": " + trial.result().verdict().key(), 1, Integer::sum);
        if (disagrees(trial)) {
          System.out.println(trial);
          disagreements.add(trial);
        }
      }
      System.out.printf(
          "%d methods, %d disagreements, %s%n", done + size, disagreements.size(), tally);
    }
    assertThat(disagreements).isEmpty();
    assertThat(tally).containsKeys("false: failed", "true: verified");
  }

  private static String kindOf(Claim claim) {
    if (!claim.isTrue()) {
      return "false";
    }
    return claim.program().hasLoop() ? "true with loop" : "true";
  }

  /** A loop has no written invariant here, so a true claim about one need not be proved. */
  private static boolean disagrees(Trial trial) {
    boolean optional = trial.claim().isTrue() && trial.claim().program().hasLoop();
    return trial.result().verdict() == Verdict.UNSUPPORTED
        || (!optional && !trial.claim().agreesWith(trial.result()));
  }
}
