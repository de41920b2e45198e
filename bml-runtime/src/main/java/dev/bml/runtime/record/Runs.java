package dev.bml.runtime.record;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the journals in a folder say together.
 *
 * @param violations the messages of those that no test expected
 * @param errors the messages for classes that could not be given their checks
 */
public record Runs(
    List<String> violations,
    Set<String> errors,
    Set<NotExecuted> notExecuted,
    Set<ClauseKey> exercised) {

  /** A folder that does not exist has no journals. The exception names a file that is damaged. */
  public static Runs read(Path folder) throws IOException {
    Runs runs =
        new Runs(
            new ArrayList<>(), new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    for (Path file : files(folder)) {
      try {
        runs.add(new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList());
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new IOException(file + " is damaged, or of another release; run the tests again", e);
      }
    }
    return runs;
  }

  /** Whether any JVM has left a journal in the folder. */
  public static boolean exist(Path folder) throws IOException {
    return !files(folder).isEmpty();
  }

  /** Deletes the journals, and no other file. */
  public static void clear(Path folder) throws IOException {
    for (Path file : files(folder)) {
      Files.delete(file);
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> file.toString().endsWith(Entry.SUFFIX)).sorted().toList();
    }
  }

  private void add(List<String> lines) {
    Map<String, String> open = new LinkedHashMap<>();
    for (String line : lines) {
      List<String> fields = Fields.split(line);
      String first = fields.get(1);
      switch (Entry.valueOf(fields.get(0))) {
        case VERSION -> {
          if (!first.equals(Entry.CURRENT_VERSION)) {
            throw new IllegalArgumentException("version " + first);
          }
        }
        case VIOLATION -> open.put(first, fields.get(2));
        case EXPECTED -> open.remove(first);
        case ERROR -> errors.add(first);
        case NOT_EXECUTED ->
            notExecuted.add(new NotExecuted(ClauseKey.decode(first), fields.get(2)));
        case EXERCISED -> exercised.add(ClauseKey.decode(first));
      }
    }
    violations.addAll(open.values());
  }
}
