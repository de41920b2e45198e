package dev.bml.compiler.parse;

import dev.bml.compiler.source.Text;
import dev.bml.compiler.source.Text.Slice;
import dev.bml.compiler.syntax.Keyword;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The keys and at-signs that open a JML comment.
 *
 * @param body the rest of the comment
 * @param isSpaced whether white space stands in front, as a formatter leaves it
 * @param isOn whether the keys, if there are any, admit this tool
 */
record Marker(Slice body, boolean isSpaced, boolean isOn) {
  static final Set<String> KEYS = Set.of("ESC", "OPENJML", "BML");

  private static final Pattern OPENING = Pattern.compile("(\\s[\\s*]*+)?([+-][\\w+-]*+)?@++");
  private static final Pattern KEY = Pattern.compile("([+-])(\\w*)");

  /** What follows the at-sign of a Javadoc tag or a formatter's switch. */
  private static final Pattern TAG =
      Pattern.compile(
          "\\w++:(on|off)\\b|(author|param|return|throws|see|since|version|deprecated|todo)\\b");

  private static final Pattern NAME = Pattern.compile("([a-z]++\\.)*+(\\p{Alpha}\\w*+)");

  /** The marker of a comment, which is given without its delimiters. */
  static Optional<Marker> of(Text text, Slice inside) {
    Matcher opening = OPENING.matcher(text.chars()).region(inside.from(), inside.to());
    if (!opening.lookingAt()) {
      return Optional.empty();
    }
    Slice body = new Slice(opening.end(), inside.to());
    return Optional.of(new Marker(body, opening.group(1) != null, admits(opening.group(2))));
  }

  /** Whether the at-sign is that of a disabled annotation or a note. */
  boolean isOtherUse(Text text) {
    String rest = text.chars(body);
    Matcher name = NAME.matcher(rest);
    if (!name.lookingAt()) {
      return false;
    }
    String word = name.group(2);
    if (Character.isUpperCase(word.charAt(0))) {
      // A clause keyword with a capital is a slip that must not lose the clause.
      Keyword keyword = Keyword.of(word.toLowerCase(Locale.ROOT));
      return keyword == null || keyword.isModifier() || !rest.startsWith(" ", name.end());
    }
    return TAG.matcher(rest).lookingAt()
        || (Keyword.of(word) == null && !rest.contains(";") && !Keyword.isNear(word));
  }

  /** A comment counts if a key with a plus is ours, or there is none, and no key with a minus. */
  private static boolean admits(@Nullable String keys) {
    if (keys == null) {
      return true;
    }
    boolean asks = false;
    boolean granted = false;
    for (Matcher key = KEY.matcher(keys); key.find(); ) {
      boolean ours = key.group(2).isEmpty() || KEYS.contains(key.group(2));
      if (key.group(1).equals("+")) {
        asks = true;
        granted |= ours;
      } else if (ours) {
        return false;
      }
    }
    return granted || !asks;
  }
}
