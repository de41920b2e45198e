package dev.bml.attributes.format;

/** What a specification may take up. Writer and reader enforce the same limits. */
public final class Limits {
  /** Bytes of BML in one class or specification file. */
  public static final int BYTES = 2 << 20;

  /** Levels of an expression. Every pass recurses over them. */
  public static final int NESTING = 500;

  /** Characters of all strings, counted at each use, which bounds what printing allocates. */
  static final int EXPANDED_CHARACTERS = 16 << 20;

  /** Bytes of an integer literal. */
  static final int INTEGER_BYTES = 1024;

  /** How deep the type arguments of values may nest. */
  public static final int VALUE_DEPTH = 16;

  private Limits() {}
}
