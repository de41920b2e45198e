package dev.bml.compiler.resolve;

/** The kinds of clause, as far as they differ in what an expression may mention. */
public enum Place {
  PRECONDITION("a precondition"),
  /** Frames, measures and old variables, which are read at entry anyway. */
  ENTRY("a clause that is read at entry"),
  POSTCONDITION("a postcondition"),
  SIGNALS("a signals clause"),
  CONSTRAINT("a constraint"),
  ONE_STATE("a clause about one state"),
  STATEMENT("a statement"),
  LOOP_INVARIANT("a loop invariant");

  private final String description;

  Place(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  /** Whether there is an earlier state to compare with. */
  boolean hasOldState() {
    return this != PRECONDITION && this != ENTRY && this != ONE_STATE;
  }
}
