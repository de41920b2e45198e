package dev.bml.runtime.compile;

/** An expression has a part that no run can evaluate. The message says which. */
public final class NotExecutable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NotExecutable(String reason) {
    super(reason, null, false, false);
  }
}
