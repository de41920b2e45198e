package dev.bml.reproduce.input;

/** The inputs, as far as they were chosen, cannot be made. The message says why. */
public final class Unbuildable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unbuildable(String reason) {
    super(reason, null, false, false);
  }
}
