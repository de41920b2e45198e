package dev.bml.verifier.boogie;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Makes Boogie's identifiers and comments out of any text. */
final class Spelling {
  private static final String PUNCTUATION = "/[;()<>";
  private static final String SPELLED = ".^~#?``";

  private Spelling() {}

  /** Stays clear of keywords and of the prelude only if the caller adds a prefix or a dot. */
  static String identifier(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 128
          && (Character.isLetter(c)
              || (i > 0 && (Character.isDigit(c) || "_.#$".indexOf(c) >= 0)))) {
        out.append(c);
      } else if (PUNCTUATION.indexOf(c) >= 0) {
        out.append(SPELLED.charAt(PUNCTUATION.indexOf(c)));
      } else {
        out.append('\'').append(Integer.toHexString(c)).append('\'');
      }
    }
    return out.toString();
  }

  /** A short name for something whose full description is long. */
  static String abbreviation(String hint, String description) {
    byte[] bytes = printable(description.replace("\\", "\\\\")).getBytes(StandardCharsets.US_ASCII);
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(bytes);
    low.update(bytes);
    String letters = hint.replaceAll("[^A-Za-z0-9]+", "_");
    return "$"
        + letters.substring(0, Math.min(32, letters.length()))
        + "#"
        + Long.toUnsignedString((high.getValue() << 32) | low.getValue(), 36);
  }

  static String comment(String text) {
    return "// " + printable(text);
  }

  /** One line of printable ASCII. */
  static String printable(String text) {
    StringBuilder out = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                out.append(
                    c >= ' ' && c <= '~'
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\u%04x", c)));
    return out.toString();
  }
}
