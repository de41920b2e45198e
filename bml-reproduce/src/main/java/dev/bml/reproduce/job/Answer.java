package dev.bml.reproduce.job;

import dev.bml.verifier.result.Reproduction;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What came of a {@link Job}. The first four parts are those of a {@link Reproduction}.
 *
 * @param runs how many inputs met all that the method may assume, and were run to the end
 */
public record Answer(
    Reproduction.Outcome outcome,
    Map<String, String> values,
    boolean asShown,
    String detail,
    int runs,
    @Nullable WrittenTest test)
    implements Serializable {
  public static Answer notTried(String reason) {
    return new Answer(Reproduction.Outcome.NOT_TRIED, Map.of(), false, reason, 0, null);
  }

  public static Answer notReproduced(String reason, int runs) {
    return new Answer(Reproduction.Outcome.NOT_REPRODUCED, Map.of(), false, reason, runs, null);
  }
}
