package dev.bml.attributes;

/** A file cannot be used. The message names the cause; front ends show it with no stack trace. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;

  public BadInputException(String file, String message) {
    super(message);
    this.file = file;
  }

  public Diagnostic diagnostic() {
    return Diagnostic.error(file, String.valueOf(getMessage()));
  }
}
