package dev.bml.verifier.check;

/** The {@link Hints} have grown, so the attempt at a translation is void. */
public final class Restart extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Restart() {
    super(null, null, false, false);
  }
}
