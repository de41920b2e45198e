package dev.bml.verifier.result;

import dev.bml.attributes.Span;

/**
 * A place in the code. Class files record lines only, so the token helps to find the column.
 *
 * @param file the path below the source root, such as {@code p/A.java}
 * @param column from 1, or 0 if it is not known
 * @param token what stands there in source: an operator such as {@code -} (also for {@code -=} and
 *     {@code --}), {@code [}, a field's or method's name, {@code new}, {@code return}, {@code
 *     throw} or {@code assert}; empty if nothing does
 * @param occurrence how many instructions of this line with the same token come before this one
 */
public record Place(String file, int line, int column, String token, int occurrence) {
  public static Place ofLine(String file, int line) {
    return new Place(file, line, 0, "", 0);
  }

  public static Place of(Span span) {
    return new Place(span.file(), span.line(), span.column(), "", 0);
  }
}
