package dev.bml.verifier.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * What came of running a problem's method under the run-time checks.
 *
 * @param values the inputs that failed, written as a counterexample is; none unless it is
 *     reproduced
 * @param asShown whether those agree with the problem's own values, so that no search was needed
 * @param detail the failure's text if it is reproduced, and otherwise the reason why not
 * @param test the path of the test that was written, below the folder of tests; or empty
 */
public record Reproduction(
    Outcome outcome, Map<String, String> values, boolean asShown, String detail, String test) {
  public Reproduction {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Whether a run has shown the problem. */
  public enum Outcome {
    /** The problem is real, whatever its basis. */
    REPRODUCED,
    /** No run showed it, which proves nothing. */
    NOT_REPRODUCED,
    /** No run could show it. */
    NOT_TRIED;

    /** The name in reports. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
