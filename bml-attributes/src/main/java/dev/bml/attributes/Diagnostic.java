package dev.bml.attributes;

/**
 * An error or warning about the input, from the compiler or the verifier.
 *
 * @param file a path below a source root, or the path of a class file or jar
 * @param line 0 where there is no line, and then also the column and length
 */
public record Diagnostic(
    Severity severity, String file, int line, int column, int length, String message) {
  public static Diagnostic error(String file, String message) {
    return new Diagnostic(Severity.ERROR, file, 0, 0, 0, message);
  }

  public static Diagnostic at(Severity severity, Span span, String message) {
    return new Diagnostic(
        severity, span.file(), span.line(), span.column(), span.length(), message);
  }

  /** Whether the run can go on. */
  public enum Severity {
    ERROR,
    WARNING
  }
}
