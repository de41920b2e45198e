package dev.bml.verifier.support;

/** The method uses something that is not modelled. The message names it. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unsupported(String construct) {
    super(construct, null, false, false);
  }
}
