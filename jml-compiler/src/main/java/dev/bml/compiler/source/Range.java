package dev.bml.compiler.source;

/** The characters of a source file from {@code start} up to {@code end}. */
public record Range(int start, int end) {
  public Range to(Range last) {
    return new Range(start, Math.max(end, last.end));
  }
}
