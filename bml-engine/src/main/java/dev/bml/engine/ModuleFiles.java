package dev.bml.engine;

import dev.bml.verifier.report.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Lists a module's files. */
public final class ModuleFiles {
  private ModuleFiles() {}

  /** The files with one of the suffixes, leaving out package and module declarations. */
  public static List<Path> under(List<Path> roots, String... suffixes) {
    List<Path> found = new ArrayList<>();
    for (Path root : roots) {
      if (!Files.isDirectory(root)) {
        continue;
      }
      try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        files
            .filter(file -> Arrays.stream(suffixes).anyMatch(file.toString()::endsWith))
            .filter(file -> !file.getFileName().toString().contains("-info."))
            .sorted()
            .forEach(found::add);
      } catch (IOException e) {
        throw FileErrors.of(root, "cannot read", e);
      } catch (UncheckedIOException e) {
        throw FileErrors.of(root, "cannot read", Objects.requireNonNull(e.getCause()));
      }
    }
    return found;
  }
}
