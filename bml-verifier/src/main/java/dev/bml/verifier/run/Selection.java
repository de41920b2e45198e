package dev.bml.verifier.run;

import dev.bml.verifier.program.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Matches methods against patterns of the form {@code Class} or {@code Class#method}, with {@code
 * *}.
 */
public final class Selection {
  private final List<Pattern> patterns;

  public Selection(List<String> written) {
    this.patterns =
        written.stream()
            .map(
                pattern ->
                    Pattern.compile(
                        Arrays.stream(
                                (pattern.contains("#") ? pattern : pattern + "#*")
                                    .strip()
                                    .replace('$', '.')
                                    .split("\\*", -1))
                            .map(Pattern::quote)
                            .collect(Collectors.joining(".*"))))
            .toList();
  }

  public boolean isEmpty() {
    return patterns.isEmpty();
  }

  /** A class may be named with or without its package, and stands for its nested classes too. */
  public boolean matches(Task task) {
    String simple = task.type().simpleName();
    String prefix =
        task.type().packageName().isEmpty()
            ? ""
            : task.type().packageName().replace('/', '.') + ".";
    List<String> names = new ArrayList<>();
    for (String method :
        List.of(
            task.method().name(),
            task.method().isConstructor()
                ? simple.replaceAll(".*\\.", "")
                : task.method().name())) {
      Stream.of(prefix + simple, simple, simple.replaceAll(".*\\.", ""))
          .forEach(type -> names.add(type + "#" + method));
    }
    for (int dot = simple.indexOf('.'); dot >= 0; dot = simple.indexOf('.', dot + 1)) {
      names.addAll(
          List.of(prefix + simple.substring(0, dot) + "#", simple.substring(0, dot) + "#"));
    }
    return patterns.stream()
        .anyMatch(pattern -> names.stream().anyMatch(name -> pattern.matcher(name).matches()));
  }
}
