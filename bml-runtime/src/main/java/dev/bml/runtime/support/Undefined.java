package dev.bml.runtime.support;

/** An expression has no value, for a reason that raises no exception in Java. */
final class Undefined extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undefined(String reason) {
    super(reason, null, false, false);
  }
}
