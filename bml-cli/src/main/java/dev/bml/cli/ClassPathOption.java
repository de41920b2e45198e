package dev.bml.cli;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.report.FileErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the classes that the code uses are: the class path, as for {@code java}, and the JDK. */
final class ClassPathOption {
  @Option(
      names = {"--class-path", "-cp"},
      paramLabel = "PATH",
      description = "Jars and folders that the code uses. DIR/* means the jars in DIR.")
  List<String> values = new ArrayList<>();

  @Option(
      names = "--jdk",
      paramLabel = "DIR",
      description = "The JDK whose classes the code uses. Default: the one that runs bml.")
  @Nullable Path jdk;

  List<Path> entries() {
    return values.stream()
        .flatMap(value -> Pattern.compile(File.pathSeparator).splitAsStream(value))
        .filter(entry -> !entry.isEmpty())
        .flatMap(entry -> expand(entry).stream())
        .toList();
  }

  private static List<Path> expand(String entry) {
    boolean wildcard = entry.equals("*") || entry.endsWith("/*") || entry.endsWith("\\*");
    Path path;
    try {
      path = Path.of(wildcard ? entry.substring(0, entry.length() - 1) : entry);
    } catch (InvalidPathException e) {
      throw new BadInputException(entry, "not a path: " + e.getReason());
    }
    if (!Files.exists(path)) {
      throw new BadInputException(entry, "this class path entry does not exist");
    }
    if (!wildcard) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw FileErrors.of(path, "cannot list the jars", e);
    }
  }
}
