package dev.bml.runtime.agent;

import dev.bml.runtime.instrument.Settings;
import java.io.File;
import java.io.FileReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What follows the agent's jar: {@code key=value,key=value}, or {@code @FILE} for a properties
 * file.
 *
 * @param inputs the jars and folders whose classes count as the verifier's inputs
 * @param excludes patterns, with {@code *}, of the classes that get no checks
 */
record AgentOptions(
    Settings settings,
    @Nullable Path records,
    boolean failOnExit,
    List<Path> inputs,
    List<Pattern> excludes) {
  private static final List<String> KEYS =
      List.of("checks", "overflow", "scope", "inputs", "excludes", "records", "failOnExit");

  /** The exceptions have a message for the user. */
  static AgentOptions parse(String text) throws IOException {
    Properties values = text.startsWith("@") ? read(text.substring(1)) : split(text);
    for (String key : values.stringPropertyNames()) {
      if (!KEYS.contains(key)) {
        throw new IllegalArgumentException(
            "the agent has no option '" + key + "'; it has " + String.join(", ", KEYS));
      }
    }
    String records = values.getProperty("records");
    List<Path> inputs = new ArrayList<>();
    for (String input : list(values, "inputs", File.pathSeparator)) {
      inputs.add(new File(input).getCanonicalFile().toPath());
    }
    List<Pattern> excludes = new ArrayList<>();
    for (String pattern : list(values, "excludes", ":")) {
      excludes.add(
          Pattern.compile(
              "(.*/)?"
                  + Pattern.quote(pattern.replace('.', '/')).replace("*", "\\E.*\\Q")
                  + "(\\$.*)?"));
    }
    Settings settings =
        new Settings(
            isSecond(values, "checks", "all", "preconditions"),
            isSecond(values, "scope", "specified", "all"),
            isSecond(values, "overflow", "check", "wrap"),
            records != null);
    if (settings.everyClass() && inputs.isEmpty()) {
      throw new IllegalArgumentException(
          "the agent's option scope=all needs inputs=, to say which classes are meant");
    }
    return new AgentOptions(
        settings,
        records == null ? null : Path.of(records),
        isSecond(values, "failOnExit", "false", "true"),
        inputs,
        excludes);
  }

  private static Properties read(String file) throws IOException {
    Properties values = new Properties();
    try (Reader in = new FileReader(file, StandardCharsets.UTF_8)) {
      values.load(in);
    } catch (IOException e) {
      throw new IOException("cannot read the agent's options: " + e.getMessage(), e);
    }
    return values;
  }

  private static Properties split(String text) {
    Properties values = new Properties();
    for (String option : text.isEmpty() ? new String[0] : text.split(",", -1)) {
      int equals = option.indexOf('=');
      if (equals < 0) {
        throw new IllegalArgumentException(
            "the agent's option '" + option + "' must have the form key=value");
      }
      values.setProperty(option.substring(0, equals), option.substring(equals + 1));
    }
    return values;
  }

  private static List<String> list(Properties values, String key, String separator) {
    String value = values.getProperty(key, "");
    return value.isEmpty() ? List.of() : List.of(value.split(separator, -1));
  }

  /** The first of the two is the default. */
  private static boolean isSecond(Properties values, String key, String first, String second) {
    String value = values.getProperty(key, first);
    if (!value.equals(first) && !value.equals(second)) {
      throw new IllegalArgumentException(
          "the agent's option "
              + key
              + " must be "
              + first
              + " or "
              + second
              + ", not '"
              + value
              + "'");
    }
    return value.equals(second);
  }
}
