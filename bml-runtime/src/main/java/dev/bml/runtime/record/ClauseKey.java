package dev.bml.runtime.record;

import java.util.List;

/**
 * A clause, or a conjunct of one, as it is shown.
 *
 * @param file the path below the source root
 * @param text with its keyword; empty for a check that stands in no clause
 */
public record ClauseKey(String file, int line, int column, String text) {
  private static final int MAX_TEXT = 2000;

  /** As one line, which is short enough for a constant in a class file. */
  public String encode() {
    String shown = text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + " ..." : text;
    return Fields.join(file, Integer.toString(line), Integer.toString(column), shown);
  }

  public static ClauseKey decode(String encoded) {
    List<String> fields = Fields.split(encoded);
    return new ClauseKey(
        fields.get(0),
        Integer.parseInt(fields.get(1)),
        Integer.parseInt(fields.get(2)),
        fields.get(3));
  }

  @Override
  public String toString() {
    return file + ":" + line + (text.isEmpty() ? "" : ": " + text);
  }
}
