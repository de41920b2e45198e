package dev.bml.compiler.link;

/** Source and class file cannot be matched beyond doubt. The message says what to do. */
public final class LinkException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long offset;

  LinkException(long offset, String message) {
    super(message);
    this.offset = offset;
  }

  /** Where in the source text the trouble is. */
  public long offset() {
    return offset;
  }
}
