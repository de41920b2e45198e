package dev.bml.reproduce.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values of a problem, which docs/problems.md describes, as {@link Choices}. */
public final class Counterexample {
  private static final Pattern ATOM =
      Pattern.compile("'(?:\\\\.|[^'])++'|\"(?:\\\\.|[^\"])*+\"|[^,\\]]++");
  private static final Pattern LENGTH = Pattern.compile(" \\(length (\\d+)\\)");

  private final Map<String, String> choices = new LinkedHashMap<>();
  private String rest = "";

  private Counterexample() {}

  /** Each object has an entry before its parts, and an array one for each element. */
  public static Map<String, String> choices(Map<String, String> values) {
    Counterexample reader = new Counterexample();
    values.forEach(
        (path, text) -> {
          // What has a space is a later value, or one that no caller can choose.
          if (!path.contains(" ") && !path.startsWith("\\")) {
            reader.read(path, text);
          }
        });
    return reader.choices;
  }

  private void read(String path, String text) {
    for (int at = 1; at < path.length(); at++) {
      if (path.charAt(at) == '.' || path.charAt(at) == '[') {
        choices.putIfAbsent(path.substring(0, at), Choices.NEW);
      }
    }
    if (text.startsWith(Choices.SAME)) {
      choices
          .keySet()
          .removeIf(other -> other.startsWith(path + ".") || other.startsWith(path + "["));
      choices.put(path, text);
    } else if (path.endsWith(Choices.CLASS)) {
      choices.put(path, text);
    } else {
      rest = text;
      value(path);
    }
  }

  private void value(String path) {
    if (skip("[")) {
      array(path);
      return;
    }
    Matcher atom = ATOM.matcher(rest);
    String text = atom.lookingAt() ? atom.group() : "";
    skip(text);
    String length = statedLength();
    if (length != null) {
      choices.put(path, text.replaceFirst("\\.\\.\\.\"$", "\""));
      choices.put(path + Choices.LENGTH, length);
    } else {
      choices.put(path, text.startsWith("a ") ? Choices.NEW : text);
    }
  }

  private void array(String path) {
    choices.put(path, Choices.NEW);
    int shown = 0;
    while (!rest.isEmpty() && !skip("]") && !skip("...]")) {
      value(path + "[" + shown++ + "]");
      if (!skip(", ") && !rest.startsWith("]")) {
        rest = "";
      }
    }
    choices.put(
        path + Choices.LENGTH, Objects.requireNonNullElse(statedLength(), Integer.toString(shown)));
  }

  private @Nullable String statedLength() {
    Matcher stated = LENGTH.matcher(rest);
    return stated.lookingAt() && skip(stated.group()) ? stated.group(1) : null;
  }

  private boolean skip(String text) {
    boolean found = rest.startsWith(text);
    rest = found ? rest.substring(text.length()) : rest;
    return found;
  }
}
