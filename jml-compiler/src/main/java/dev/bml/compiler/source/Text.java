package dev.bml.compiler.source;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Characters after their escapes are read, each of which knows its offset in the file. */
public final class Text {
  private static final Pattern ESCAPE = Pattern.compile("\\\\\\\\|\\\\u+(\\p{XDigit}{4})");

  private final String chars;
  private final int @Nullable [] offsets;

  /** The characters between two indexes. */
  public record Slice(int from, int to) {}

  private Text(String chars, int @Nullable [] offsets) {
    this.chars = chars;
    this.offsets = offsets;
  }

  /** A file's content with its unicode escapes translated (JLS 3.3). */
  public static Text of(String content) {
    if (!content.contains("\\u")) {
      return new Text(content, null);
    }
    StringBuilder chars = new StringBuilder();
    int[] offsets = new int[content.length() + 1];
    Matcher escape = ESCAPE.matcher(content);
    int next = 0;
    while (next < content.length()) {
      boolean found = escape.find();
      boolean translated = found && escape.group(1) != null;
      int end = !found ? content.length() : translated ? escape.start() : escape.end();
      for (; next < end; next++) {
        offsets[chars.length()] = next;
        chars.append(content.charAt(next));
      }
      if (translated) {
        offsets[chars.length()] = next;
        chars.append((char) Integer.parseInt(escape.group(1), 16));
        next = escape.end();
      }
    }
    offsets[chars.length()] = content.length();
    return new Text(chars.toString(), offsets);
  }

  /** The value of a string literal, lined up with its spelling as far as the two agree. */
  public static Text ofLiteral(String value, String content, Range literal) {
    int[] offsets = new int[value.length() + 1];
    int next = literal.start() + 1;
    for (int i = 0; i < value.length(); i++) {
      int found = content.indexOf(value.charAt(i), next);
      boolean spelt = found >= 0 && found < literal.end();
      offsets[i] = spelt ? found : next;
      next = spelt ? found + 1 : next;
    }
    offsets[value.length()] = next;
    return new Text(value, offsets);
  }

  /** The slices with a space behind each. Their characters keep their places in the file. */
  public Text join(List<Slice> slices) {
    StringBuilder joined = new StringBuilder();
    int[] places = new int[slices.stream().mapToInt(s -> s.to() - s.from() + 1).sum() + 1];
    for (Slice slice : slices) {
      for (int i = slice.from(); i <= slice.to(); i++) {
        places[joined.length()] = offsets == null ? i : offsets[i];
        joined.append(i < slice.to() ? chars.charAt(i) : ' ');
      }
      places[joined.length()] = places[joined.length() - 1];
    }
    return new Text(joined.toString(), places);
  }

  public String chars(Slice slice) {
    return chars.substring(slice.from(), slice.to());
  }

  public String chars() {
    return chars;
  }

  /** The index of the character that starts at an offset of the file. */
  public int index(int offset) {
    return offsets == null ? offset : Arrays.binarySearch(offsets, 0, chars.length() + 1, offset);
  }

  public Range range(Slice slice) {
    return range(slice.from(), slice.to());
  }

  /** Where the characters between two indexes stand in the file. */
  public Range range(int from, int to) {
    return offsets == null ? new Range(from, to) : new Range(offsets[from], offsets[to]);
  }
}
