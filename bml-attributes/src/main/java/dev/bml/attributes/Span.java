package dev.bml.attributes;

/**
 * A stretch of source text. Lines and columns count from 1; a tab is one column.
 *
 * @param file the path below the source root, such as {@code p/A.java} or {@code p/A.jml}
 * @param length the number of characters that lie on the first line
 */
public record Span(String file, int line, int column, int length) {}
