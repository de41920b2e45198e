package dev.bml.verifier.result;

import java.util.Locale;

/** The outcome for one method. */
public enum Verdict {
  VERIFIED,
  /** The solver has a model of a run that breaks the contract, or a real run has broken it. */
  FAILED,
  /** The solver gave up. The problems list what is open. */
  UNKNOWN,
  UNSUPPORTED,
  SKIPPED;

  public boolean passes() {
    return this == VERIFIED || this == SKIPPED;
  }

  /** The name in reports. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
