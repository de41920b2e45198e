package dev.bml.verifier.programs.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** A program that is being written: its classes so far, and the source of its choices. */
final class Draft {
  private static final String IMPORTS =
      """
      import java.util.*;
      import java.util.concurrent.atomic.*;
      import java.util.function.*;
      import java.util.stream.*;
      """;

  private final SplittableRandom random;
  private final Map<String, List<String>> classes = new LinkedHashMap<>();
  private int numbers;

  Draft(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean chance(int percent) {
    return below(100) < percent;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T pick(List<T> options) {
    return options.get(below(options.size()));
  }

  String pick(String... options) {
    return pick(List.of(options));
  }

  /** Makes a name unique in the program. */
  int number() {
    return ++numbers;
  }

  /** The members of the class with this header, to add to. The first call declares it. */
  List<String> declare(String header) {
    return classes.computeIfAbsent(header, unused -> new ArrayList<>());
  }

  /** Adds a whole class, unless the text is empty. */
  void define(String text) {
    if (!text.isEmpty()) {
      int brace = text.indexOf(" {");
      classes.put(
          text.substring(0, brace),
          new ArrayList<>(List.of(text.substring(brace + 2, text.length() - 1))));
    }
  }

  String source(String packageName) {
    StringBuilder text = new StringBuilder("package " + packageName + ";\n\n" + IMPORTS);
    classes.forEach(
        (header, members) ->
            text.append('\n').append(Layout.of(header + " { " + String.join(" ", members) + " }")));
    return text.toString();
  }
}
