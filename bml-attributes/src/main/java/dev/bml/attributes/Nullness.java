package dev.bml.attributes;

import java.util.List;

/**
 * What the source says about null in a type: level 0 is the value, level 1 an array's elements, and
 * so on. The type arguments of a class follow its level in order. Levels past the end of the list
 * are unmarked. Defaults are the verifier's to apply.
 */
public record Nullness(List<Mark> levels) {
  public static final Nullness UNMARKED = new Nullness(List.of());

  public Nullness {
    levels = List.copyOf(levels);
  }

  public Mark at(int level) {
    return level < levels.size() ? levels.get(level) : Mark.UNMARKED;
  }

  /** The mark on one level. */
  public enum Mark {
    UNMARKED,
    NULLABLE,
    NON_NULL
  }
}
