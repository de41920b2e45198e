package dev.bml.jdk;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** What the model knows of regular expressions and formats. */
final class Texts {
  private static final Pattern SPECIFIER = Pattern.compile("%(?:[1-9]?([sd])|(?:\\.\\d)?(f)|n)");

  private Texts() {}

  static boolean isRegex(String text) {
    try {
      return Pattern.compile(text) != null;
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  /** The letters of the specifiers that use an argument. */
  static String conversions(String format) {
    if (SPECIFIER.matcher(format).replaceAll("").contains("%")) {
      throw new Unknown();
    }
    return SPECIFIER
        .matcher(format)
        .results()
        .map(found -> found.group().substring(found.group().length() - 1))
        .filter(letter -> !letter.equals("n"))
        .collect(Collectors.joining());
  }
}
