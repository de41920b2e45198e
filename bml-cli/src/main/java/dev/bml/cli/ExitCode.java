package dev.bml.cli;

import dev.bml.verifier.report.Outcome;

/** What the process tells its caller. */
final class ExitCode {
  static final int PASSED = 0;
  static final int REFUSED = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private ExitCode() {}

  static int of(Outcome outcome) {
    return switch (outcome.status()) {
      case PASSED -> PASSED;
      case REFUSED -> REFUSED;
      case BAD_INPUT -> BAD_INPUT;
    };
  }
}
