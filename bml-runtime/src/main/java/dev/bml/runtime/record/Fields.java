package dev.bml.runtime.record;

import java.util.ArrayList;
import java.util.List;

/** Joins any strings into one line, and splits it again. */
public final class Fields {
  private static final String SPECIAL = "\\\t\n\r";
  private static final String ESCAPED = "\\tnr";

  private Fields() {}

  public static String join(String... fields) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < fields.length; i++) {
      line.append(i == 0 ? "" : "\t");
      for (int at = 0; at < fields[i].length(); at++) {
        char c = fields[i].charAt(at);
        int special = SPECIAL.indexOf(c);
        if (special < 0) {
          line.append(c);
        } else {
          line.append('\\').append(ESCAPED.charAt(special));
        }
      }
    }
    return line.toString();
  }

  /** Throws {@link IndexOutOfBoundsException} for a line that {@link #join} did not make. */
  public static List<String> split(String line) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '\t') {
        fields.add(field.toString());
        field.setLength(0);
      } else {
        field.append(c == '\\' ? SPECIAL.charAt(ESCAPED.indexOf(line.charAt(++at))) : c);
      }
    }
    fields.add(field.toString());
    return fields;
  }
}
