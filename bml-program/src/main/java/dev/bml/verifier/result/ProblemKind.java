package dev.bml.verifier.result;

import java.util.Locale;

/** What a problem is about. */
public enum ProblemKind {
  PRECONDITION,
  POSTCONDITION,
  EXCEPTIONAL_POSTCONDITION,
  EXCEPTION,
  INVARIANT,
  CONSTRAINT,
  FRAME,
  LOOP_INVARIANT_ENTRY,
  LOOP_INVARIANT_STEP,
  LOOP_FRAME,
  TERMINATION,
  ASSERTION,
  NULLITY,
  NULL_DEREFERENCE,
  ARRAY_INDEX,
  ARRAY_SIZE,
  ARRAY_STORE,
  CAST,
  DIVISION_BY_ZERO,
  OVERFLOW,
  UNDEFINED_SPEC,
  VACUOUS,
  /** Names the construct behind the verdict {@code unsupported}. */
  UNSUPPORTED,
  /** An embedded proof has a step that does not follow. */
  PROOF,
  /** The method rests on an escape hatch that the strict option refuses. */
  ESCAPE_HATCH;

  /** The name in reports, such as {@code null-dereference}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
