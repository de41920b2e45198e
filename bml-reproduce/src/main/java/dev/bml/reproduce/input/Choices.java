package dev.bml.reproduce.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The decisions behind one set of inputs, as text under their paths. */
public final class Choices {
  /** The choice for a reference that is neither null nor shared. */
  public static final String NEW = "new";

  public static final String NULL = "null";
  public static final String SAME = "same as ";

  /** What stands after a path, for the decisions that are not about a value. */
  public static final String CLASS = ".getClass()";

  public static final String LENGTH = ".length";
  public static final String SIZE = ".size()";
  public static final String MADE_BY = " made by";
  public static final String CALLS = " calls";
  public static final String IS_SET = " is set";

  /** The choice of {@link #MADE_BY} for an object that no constructor makes. */
  public static final String BLANK = "blank";

  public static final String YES = "yes";
  public static final String NO = "no";

  /** Whether each string is an object of its own, and no literal. */
  public static final String NEW_STRINGS = " new strings";

  /** Whether a lambda or stream that the method returns is then used. */
  public static final String USE_RESULT = " use result";

  /** Whether objects come from their constructors unless it is said otherwise. */
  public static final String CONSTRUCT = " construct";

  private final Map<String, String> preset;
  private final Map<String, String> former;
  private final @Nullable Random random;
  private final Map<String, String> made = new LinkedHashMap<>();

  /**
   * Follows the preset choices where they apply.
   *
   * @param former choices that were given up, near which the new ones may lie
   * @param random null to take the simplest for the rest
   */
  public Choices(Map<String, String> preset, Map<String, String> former, @Nullable Random random) {
    this.preset = preset;
    this.former = former;
    this.random = random;
  }

  /** All that was decided. As presets, these give the same inputs again. */
  public Map<String, String> made() {
    return made;
  }

  @Nullable Random random() {
    return random;
  }

  @Nullable String preset(String path) {
    return preset.get(path);
  }

  @Nullable String former(String path) {
    return former.get(path);
  }

  void record(String path, String choice) {
    made.put(path, choice);
  }

  /** A throw of the dice that is no decision of its own. */
  boolean chance(int percent) {
    return random != null && random.nextInt(100) < percent;
  }

  boolean flag(String path, boolean simplest, int percent) {
    String given = preset.get(path);
    boolean value = given != null ? given.equals(YES) : random == null ? simplest : chance(percent);
    made.put(path, value ? YES : NO);
    return value;
  }

  int count(String path, int simplest, int most) {
    String given = preset.get(path);
    int value =
        given != null ? parseCount(given) : random == null ? simplest : random.nextInt(most + 1);
    made.put(path, Integer.toString(value));
    return value;
  }

  private static int parseCount(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new Unbuildable("no collection has " + text + " elements");
    }
  }

  /** The first option is the simplest, and has the given share before the dice are thrown. */
  <T> T pick(String path, List<T> options, Function<T, String> name, int firstPercent) {
    String given = preset.get(path);
    T value =
        options.stream()
            .filter(option -> given != null && name.apply(option).equals(given))
            .findFirst()
            .orElseGet(
                () ->
                    options.get(
                        random == null || chance(firstPercent)
                            ? 0
                            : random.nextInt(options.size())));
    made.put(path, name.apply(value));
    return value;
  }
}
