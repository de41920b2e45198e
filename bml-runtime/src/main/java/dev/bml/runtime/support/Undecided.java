package dev.bml.runtime.support;

/** A run cannot tell an expression's value. The clause is then passed over, and listed. */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undecided(String reason) {
    super(reason, null, false, false);
  }

  public static Undecided because(String reason) {
    return new Undecided(reason);
  }
}
