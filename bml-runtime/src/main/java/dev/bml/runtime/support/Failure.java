package dev.bml.runtime.support;

/**
 * Stands in place of a boxed value that could not be computed. It fails only a check that uses it,
 * as {@code x != null ==> \old(x.f) > 0} needs.
 */
public final class Failure {
  private static final Failure SKIPPED = new Failure(new Undecided("it is part of another check"));

  private final RuntimeException cause;

  private Failure(RuntimeException cause) {
    this.cause = cause;
  }

  /** An error says nothing of the clause: the stack may just have been too short. */
  public static Object of(Throwable thrown) {
    if (thrown instanceof RuntimeException exception) {
      return new Failure(exception);
    }
    return new Failure(
        thrown instanceof Exception
            ? new Undefined(thrown.toString())
            : new Undecided("evaluating it threw " + thrown.getClass().getName()));
  }

  public static Object undecided(String reason) {
    return new Failure(new Undecided(reason));
  }

  /** For an expression that is not evaluated, since its thread is inside a check. */
  public static Object skipped() {
    return SKIPPED;
  }

  RuntimeException cause() {
    return cause;
  }
}
