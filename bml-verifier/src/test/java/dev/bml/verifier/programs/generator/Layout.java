package dev.bml.verifier.programs.generator;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks one line of code into indented lines. A brace next to a space belongs to a block. */
final class Layout {
  private static final Pattern WORD = Pattern.compile("/\\*@.*?@\\*/|for \\([^{]*\\)|\\S+");
  private static final Pattern AFTER_BLOCK = Pattern.compile("else|catch|finally");

  private Layout() {}

  static String of(String code) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    String last = "";
    for (Matcher words = WORD.matcher(code); words.find(); ) {
      String word = words.group();
      depth -= word.startsWith("}") ? 1 : 0;
      if (word.startsWith("}") || (endsLine(last) && !AFTER_BLOCK.matcher(word).matches())) {
        text.append('\n').append("  ".repeat(depth));
      } else if (!last.isEmpty()) {
        text.append(' ');
      }
      text.append(word);
      depth += word.equals("{") ? 1 : 0;
      last = word;
    }
    return text.append('\n').toString();
  }

  private static boolean endsLine(String word) {
    return word.equals("{") || word.equals("}") || word.endsWith(";") || word.endsWith("; @*/");
  }
}
