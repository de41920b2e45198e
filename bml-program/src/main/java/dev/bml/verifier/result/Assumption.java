package dev.bml.verifier.result;

import java.util.Locale;

/**
 * Something unproved that a method's verdict rests on.
 *
 * @param subject the clause, method or package concerned
 */
public record Assumption(Kind kind, String subject, Place place) {
  /** Who asked for the assumption, and how. */
  public enum Kind {
    ASSUME,
    AXIOM,
    SKIPESC,
    WRAPPING_ARITHMETIC,
    /** The contract of a model method without a body, or a {@code \such_that} clause. */
    MODEL_CONTRACT,
    /** A contract from a {@code .jml} file for a library's class. */
    LIBRARY_CONTRACT,
    /** A call into a package that the options trust. */
    TRUSTED_CALL,
    /** A part of an invariant that code outside the inputs can reach. */
    SHARED_PART;

    /** The name in reports. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
