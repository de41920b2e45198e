package dev.bml.compiler.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tells a file's comments from its code, which the Compiler Tree API does not do.
 *
 * @param all the comments, by their indexes in the file's {@link Text}
 * @param code the file with comments and the insides of literals blanked, offset for offset
 */
public record Comments(List<Comment> all, String code) {
  /** A comment, delimiters included. */
  public record Comment(int from, int to, boolean isBlock) {}

  static Comments of(Text text, int length) {
    String chars = text.chars();
    List<Comment> all = new ArrayList<>();
    char[] code = new char[length];
    Arrays.fill(code, ' ');
    int i = 0;
    while (i < chars.length()) {
      char c = chars.charAt(i);
      int end = i + 1;
      if (c == '/' && chars.startsWith("//", i)) {
        while (end < chars.length() && "\r\n".indexOf(chars.charAt(end)) < 0) {
          end++;
        }
        all.add(new Comment(i, end, false));
      } else if (c == '/' && chars.startsWith("/*", i)) {
        int close = chars.indexOf("*/", i + 2);
        end = close < 0 ? chars.length() : close + 2;
        if (close >= 0) {
          all.add(new Comment(i, end, true));
        }
      } else {
        Range place = text.range(i, i + 1);
        // The rest of an escape is filled with a character that identifiers ignore.
        Arrays.fill(code, place.start(), place.end(), '\0');
        code[place.start()] = c;
        if (c == '"' || c == '\'') {
          end = endOfLiteral(chars, i);
        }
      }
      i = end;
    }
    return new Comments(List.copyOf(all), new String(code));
  }

  private static int endOfLiteral(String chars, int start) {
    String quote = chars.startsWith("\"\"\"", start) ? "\"\"\"" : chars.substring(start, start + 1);
    int i = start + quote.length();
    while (i < chars.length() && !chars.startsWith(quote, i)) {
      if (quote.length() == 1 && "\r\n".indexOf(chars.charAt(i)) >= 0) {
        return i;
      }
      i += chars.charAt(i) == '\\' ? 2 : 1;
    }
    return Math.min(chars.length(), i + quote.length());
  }

  /** The first offset from this one on that holds code, or the file's length. */
  public int nextCode(int offset) {
    int i = Math.max(0, offset);
    while (i < code.length() && code.charAt(i) <= ' ') {
      i++;
    }
    return i;
  }

  /** The character at {@link #nextCode}, or 0 at the file's end. */
  public char nextChar(int offset) {
    int i = nextCode(offset);
    return i < code.length() ? code.charAt(i) : 0;
  }

  /** The first identifier from an offset on that has this name, or an empty range there. */
  public Range findName(String name, int from) {
    int i = nextCode(from);
    while (i < code.length()) {
      int end = i;
      while (end < code.length() && Character.isJavaIdentifierPart(code.charAt(end))) {
        end++;
      }
      if (end > i && code.substring(i, end).replace("\0", "").equals(name)) {
        return new Range(i, end);
      }
      i = nextCode(Math.max(end, i + 1));
    }
    return new Range(from, from);
  }
}
