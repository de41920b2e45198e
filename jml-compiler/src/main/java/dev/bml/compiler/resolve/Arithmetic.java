package dev.bml.compiler.resolve;

import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Modifiers;

/** What integer operators mean in a specification. */
public enum Arithmetic {
  UNBOUNDED,
  WRAPPING,
  CHECKED;

  /** The mode that the modifiers ask for, or else this one. */
  public Arithmetic unless(Modifiers modifiers) {
    if (modifiers.has(Keyword.SPEC_JAVA_MATH)) {
      return WRAPPING;
    } else if (modifiers.has(Keyword.SPEC_SAFE_MATH)) {
      return CHECKED;
    }
    return modifiers.has(Keyword.SPEC_BIGINT_MATH) ? UNBOUNDED : this;
  }
}
