package dev.bml.attributes.check;

/** Ends the check of one clause or point. */
final class IllFormed extends RuntimeException {
  private static final long serialVersionUID = 1;

  IllFormed(String message) {
    super(message, null, false, false);
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllFormed(otherwise);
    }
  }
}
