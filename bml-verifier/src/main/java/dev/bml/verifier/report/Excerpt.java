package dev.bml.verifier.report;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** A line of source, split around the part to point at. */
record Excerpt(int line, String before, String marked, String after, boolean pointed) {
  private static final int CONTEXT = 100;

  /** The line and, below it, the carets. */
  List<String> render(UnaryOperator<String> paint) {
    String left = visible(before);
    String middle = visible(marked);
    String right = visible(after).stripTrailing();
    if (left.length() > CONTEXT + 20) {
      left = "..." + left.substring(left.offsetByCodePoints(left.length() - CONTEXT - 1, 1));
    }
    if (right.length() > CONTEXT + 20) {
      right = right.substring(0, right.offsetByCodePoints(CONTEXT, 1)) + "...";
    }
    String gutter = String.format(Locale.ROOT, "%5d", line);
    String code = gutter + " | " + left + middle + right;
    if (!pointed) {
      return List.of(code);
    }
    String carets = paint.apply("^".repeat(Math.max(1, width(middle))));
    return List.of(code, " ".repeat(gutter.length()) + " | " + " ".repeat(width(left)) + carets);
  }

  static String visible(String code) {
    return Words.printable(code.replace("\t", "    "));
  }

  /** The cells that text takes on a terminal. */
  private static int width(String text) {
    return text.codePoints().map(Excerpt::width).sum();
  }

  private static int width(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(c)
            || (c >= 0x3000 && c <= 0x30ff)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xff01 && c <= 0xff60)
            || (c >= 0x1f300 && c <= 0x1faff);
    return wide ? 2 : 1;
  }
}
