package dev.bml.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes a clause as a comment of some form and layout. */
final class RandomComment {
  private static final List<String> PROPER = List.of("@", "@", "@@", "+ESC@", "-RAC@", "+BML-X@");
  private static final List<String> SPACED = List.of(" @", " @", "\t@", "  @", " +ESC@");
  private static final List<String> NEAR =
      List.of("\u00a0@", "\u3000@", "\u200b@", "\uff20", "*@", "* @", "!@", "+esc@", "+ESC @");

  private final Random random;

  /** Whether the comment is one that is always read, or is read with the option. */
  enum Kind {
    PROPER,
    SPACED,
    DOUBTFUL
  }

  record Written(String text, Kind kind) {}

  RandomComment(Random random) {
    this.random = random;
  }

  /**
   * Writes a clause, perhaps behind another.
   *
   * @param other a clause that may stand in front of it
   */
  Written write(String clause, String other) {
    Kind kind = pick(List.of(Kind.values()));
    String marker = pick(kind == Kind.PROPER ? PROPER : kind == Kind.SPACED ? SPACED : NEAR);
    String open = marker + pick(List.of(" ", " ", "\t", "   ", ""));
    // Only a formatter, which always puts a space in front of the marker, wraps without one.
    String lineMargin = kind == Kind.SPACED ? pick(List.of("// ", "// @ ")) : "//" + marker + " ";
    String blockMargin = pick(List.of("  @ ", "    ", kind == Kind.SPACED ? " * @ " : "  @@ "));
    String close = pick(List.of(" @*/", " */", "*/", "\n  @*/"));
    String line = "//" + open + wrap(clause, lineMargin);
    String block = "/*" + open + wrap(clause, blockMargin) + close;
    return switch (random.nextInt(14)) {
      case 0, 1 -> new Written(line + pick(List.of("", " // a remark", "\n// A remark.")), kind);
      case 2, 3 -> new Written(block, kind);
      case 4 -> new Written("//@ " + other + " //" + open + clause, kind);
      case 5 -> new Written("//@ " + other + " /*" + open + clause + " @*/", kind);
      case 6 -> new Written("/*@ " + other + " //" + open + clause + "\n  @*/", kind);
      case 7 -> new Written("/*@ " + other + " // a remark\n  @ " + clause + close, Kind.PROPER);
      case 8 -> new Written("/*\n * @ " + wrap(other + " " + clause, " * ") + "\n */", Kind.SPACED);
      case 9 -> new Written("// @ " + wrap(other + " " + clause, "// "), Kind.DOUBTFUL);
      case 10 -> new Written("// @ " + wrap(other + " //@ " + clause, "// "), Kind.DOUBTFUL);
      case 11 -> new Written(behindText(clause, other), Kind.DOUBTFUL);
      case 12 ->
          new Written("/**" + pick(SPACED.subList(0, 4)) + " " + clause + close, Kind.DOUBTFUL);
      default -> new Written("///@ " + wrap(clause, "///@ "), Kind.DOUBTFUL);
    };
  }

  private String behindText(String clause, String other) {
    return pick(List.of(
            "/** A sentence.\n * @ %s\n */",
            "/*@author me\n  @ %s @*/",
            "/* A remark.\n  @ %s\n  @*/",
            "/*@ " + other + " /* a remark\n  @ %s @*/",
            "/*\n * @ " + other + " // a remark %s\n */",
            "//@ " + other + " // a remark //@ %s",
            "//@Override //@ %s",
            "//+RAC@ " + other + " //@ %s"))
        .formatted(clause);
  }

  /** Breaks the text at none, some or most of its spaces. */
  private String wrap(String text, String margin) {
    double chance = pick(List.of(0.0, 0.2, 0.7));
    List<String> parts = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      if (!parts.isEmpty()) {
        // Only a formatter breaks a string, and a star that is alone on its line is a margin.
        String last = parts.get(parts.size() - 1);
        boolean mayBreak =
            last.startsWith("\"")
                ? margin.equals("// ") || margin.equals(" * ")
                : !last.equals("*") || !margin.isBlank();
        parts.add(mayBreak && random.nextDouble() < chance ? "\n" + margin : " ");
      }
      parts.add(word);
    }
    return String.join("", parts);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
