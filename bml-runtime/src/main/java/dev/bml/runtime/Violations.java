package dev.bml.runtime;

import dev.bml.runtime.record.Journal;

/** For tests that break a contract on purpose. */
public final class Violations {
  private Violations() {}

  /** Code that may throw anything. */
  @FunctionalInterface
  public interface Action {
    void run() throws Exception;
  }

  /**
   * Runs the action, and returns the violation that it throws. That one does not fail the build.
   *
   * @throws AssertionError if the action ends in any other way
   */
  public static ContractViolation expect(Action action) {
    try {
      action.run();
    } catch (ContractViolation violation) {
      Journal.get().withdraw(violation);
      return violation;
    } catch (Exception other) {
      throw new AssertionError("expected a contract violation, but got " + other, other);
    }
    throw new AssertionError(
        "expected a contract violation, but there was none; are the run-time checks on?");
  }
}
