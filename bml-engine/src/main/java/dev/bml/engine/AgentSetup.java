package dev.bml.engine;

import dev.bml.attributes.BadInputException;
import dev.bml.runtime.record.Runs;
import dev.bml.verifier.Options;
import dev.bml.verifier.report.FileErrors;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * Prepares the JVMs of a module's tests for the agent. Set what differs, then call {@link #write}.
 */
public final class AgentSetup {
  private final Path jar;
  private final Path records;
  private final Properties options = new Properties();

  /** How much of a contract is checked. */
  public enum Checks {
    ALL,
    PRECONDITIONS
  }

  /**
   * Starts from the agent's defaults.
   *
   * @param records the folder for the agent's journals and its options
   */
  public AgentSetup(Path jar, Path records) {
    this.jar = jar.toAbsolutePath();
    this.records = records.toAbsolutePath();
    options.setProperty("records", this.records.toString());
  }

  /** The module's own classes. */
  public AgentSetup inputs(List<Path> folders) {
    options.setProperty(
        "inputs",
        folders.stream()
            .map(folder -> folder.toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator)));
    return this;
  }

  public AgentSetup scope(Options.Scope value) {
    return choice("scope", value);
  }

  public AgentSetup overflow(Options.Overflow value) {
    return choice("overflow", value);
  }

  public AgentSetup checks(Checks value) {
    return choice("checks", value);
  }

  /** Patterns of the classes that get no checks. */
  public AgentSetup excludes(List<String> patterns) {
    options.setProperty("excludes", String.join(":", patterns));
    return this;
  }

  /** For a build in which no later step reads the journals: the JVM itself then fails. */
  public AgentSetup failOnExit(boolean value) {
    options.setProperty("failOnExit", Boolean.toString(value));
    return this;
  }

  private AgentSetup choice(String key, Enum<?> value) {
    options.setProperty(key, value.name().toLowerCase(Locale.ROOT));
    return this;
  }

  /** Those of the verifier's patterns that name whole classes. The agent skips no single method. */
  public static List<String> classPatterns(List<String> patterns) {
    return patterns.stream()
        .map(pattern -> pattern.replaceFirst("#\\*$", ""))
        .filter(pattern -> !pattern.contains("#"))
        .toList();
  }

  /** Removes the journals of earlier builds, which must not be taken for this one's. */
  public void clearRecords() {
    try {
      Runs.clear(records);
    } catch (IOException e) {
      throw FileErrors.of(records, "cannot remove the old records", e);
    }
  }

  /**
   * Writes the options to a file, where a path may hold commas, and returns the JVM's argument.
   *
   * @param name tells apart the set-ups of one module
   */
  public String write(String name) {
    if (!Files.isRegularFile(jar)) {
      throw new BadInputException(
          jar.toString(), "the agent is not packaged yet; build bml-agent up to its jar first");
    } else if (jar.toString().contains("=")) {
      throw new BadInputException(
          jar.toString(), "the JVM cannot load an agent from a path with '='; move that folder");
    }
    Path file = records.resolve(name.replaceAll("[^\\w.-]", "_") + ".properties");
    try {
      Files.createDirectories(records);
      try (Writer out = Files.newBufferedWriter(file)) {
        options.store(out, "The options of bml's agent. Each build writes them anew.");
      }
    } catch (IOException e) {
      throw FileErrors.of(file, "cannot write the agent's options", e);
    }
    return "-javaagent:" + jar + "=@" + file;
  }
}
