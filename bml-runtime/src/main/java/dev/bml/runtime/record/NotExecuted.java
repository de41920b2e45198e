package dev.bml.runtime.record;

/** A clause that no check evaluates, and why. */
public record NotExecuted(ClauseKey clause, String reason) {
  @Override
  public String toString() {
    return clause + " (" + reason + ")";
  }
}
