package dev.bml.verifier.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word, literal or operator of Java source. Lines and columns count from 1. */
record Token(String text, int line, int column) {
  private static final List<String> LONG_OPERATORS =
      List.of(
          ">>>=", ">>>", "<<=", ">>=", "->", "::", "++", "--", "&&", "||", "==", "!=", "<=", ">=",
          "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<", ">>");
  private static final Pattern NUMBER =
      Pattern.compile("0[xX][\\w.]*+(?:(?<=[pP])[+-]\\w++)?|[\\w.]++(?:(?<=[eE])[+-]\\w++)?");

  /** Splits text whose lines end in {@code \n}. It accepts anything, and drops comments. */
  static List<Token> scan(String source) {
    List<Token> tokens = new ArrayList<>();
    int line = 1;
    int lineStart = 0;
    int at = 0;
    while (at < source.length()) {
      int end = endOf(source, at);
      boolean comment = source.startsWith("//", at) || source.startsWith("/*", at);
      if (!comment && !Character.isWhitespace(source.charAt(at))) {
        tokens.add(new Token(source.substring(at, end), line, at - lineStart + 1));
      }
      for (; at < end; at++) {
        if (source.charAt(at) == '\n') {
          line++;
          lineStart = at + 1;
        }
      }
    }
    return tokens;
  }

  private static int endOf(String source, int start) {
    char first = source.charAt(start);
    if (Character.isWhitespace(first)) {
      return start + 1;
    }
    if (source.startsWith("//", start) || source.startsWith("/*", start)) {
      String close = source.charAt(start + 1) == '/' ? "\n" : "*/";
      int end = source.indexOf(close, start + 2);
      return end < 0 ? source.length() : end + close.length();
    }
    if (first == '"' || first == '\'') {
      String quote = source.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first);
      int end = start + quote.length();
      while (end < source.length() && !source.startsWith(quote, end)) {
        end += source.charAt(end) == '\\' ? 2 : 1;
      }
      return Math.min(source.length(), end + quote.length());
    }
    if (first >= '0' && first <= '9') {
      Matcher number = NUMBER.matcher(source).region(start, source.length());
      return number.lookingAt() ? number.end() : start + 1;
    }
    int end = start;
    while (end < source.length() && Character.isJavaIdentifierPart(source.codePointAt(end))) {
      end += Character.charCount(source.codePointAt(end));
    }
    if (end > start) {
      return end;
    }
    for (String operator : LONG_OPERATORS) {
      if (source.startsWith(operator, start)) {
        return start + operator.length();
      }
    }
    return start + 1;
  }

  boolean isWord() {
    return Character.isJavaIdentifierStart(text.codePointAt(0));
  }
}
