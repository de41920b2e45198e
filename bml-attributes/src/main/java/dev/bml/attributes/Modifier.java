package dev.bml.attributes;

/** A JML modifier of a class or method. A class's modifiers are defaults for its methods. */
public enum Modifier {
  PURE,
  /** Pure, and the result does not depend on the heap. */
  FUNCTION,
  HELPER,
  SKIP,
  SPEC_PUBLIC,
  SPEC_PROTECTED,
  NULLABLE_BY_DEFAULT,
  NON_NULL_BY_DEFAULT,
  CODE_JAVA_MATH,
  CODE_SAFE_MATH,
  CODE_BIGINT_MATH,
  /** Library only: calls equals, hashCode, toString or compareTo of its arguments or elements. */
  CALLS_BACK,
  /** Library only: the result may differ from call to call, as that of a clock does. */
  UNPREDICTABLE,
  /** Library only: its exceptions are its purpose, and no fault of the caller's. */
  CHECKS,
  /** {@code behaviors complete}: some case applies to each call. */
  BEHAVIORS_COMPLETE,
  /** {@code behaviors disjoint}: no two cases apply to one call. */
  BEHAVIORS_DISJOINT
}
