package dev.bml.cli;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.report.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The {@code .java} and {@code .jml} files that the arguments of {@code check} stand for. */
record SourceSet(List<Path> all) {
  private static final String JAVA = ".java";
  private static final String JML = ".jml";

  static SourceSet find(List<Path> arguments) {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path argument : withSiblings(arguments)) {
      try {
        for (Path file : filesOf(argument)) {
          files.putIfAbsent(file.toRealPath(), file);
        }
      } catch (IOException e) {
        throw FileErrors.of(argument, "cannot read", e);
      } catch (UncheckedIOException e) {
        throw FileErrors.of(argument, "cannot read", Objects.requireNonNull(e.getCause()));
      }
    }
    // Everything is compiled on the class path, where a module declaration means nothing.
    files.values().removeIf(file -> file.endsWith("module-info.java"));
    SourceSet found = new SourceSet(List.copyOf(files.values()));
    if (found.java().isEmpty()) {
      throw new BadInputException(arguments.get(0).toString(), "no Java source files here");
    }
    return found;
  }

  /** Adds {@code A.jml} for {@code A.java}, and the other way round, where it exists. */
  static List<Path> withSiblings(List<Path> arguments) {
    List<Path> paths = new ArrayList<>(arguments);
    for (Path argument : arguments) {
      if (isSource(argument)) {
        String name = argument.getFileName().toString();
        String stem = name.substring(0, name.lastIndexOf('.'));
        Path sibling = argument.resolveSibling(stem + (name.endsWith(JAVA) ? JML : JAVA));
        if (Files.isRegularFile(sibling)) {
          paths.add(sibling);
        }
      }
    }
    return paths;
  }

  private static List<Path> filesOf(Path argument) throws IOException {
    if (Files.isDirectory(argument)) {
      try (Stream<Path> files = Files.walk(argument, FileVisitOption.FOLLOW_LINKS)) {
        return files.filter(SourceSet::isSource).sorted().toList();
      }
    }
    if (Files.exists(argument) && !isSource(argument)) {
      throw new BadInputException(
          argument.toString(),
          "not a .java or .jml file; for jars and class files use 'bml verify'");
    }
    return List.of(argument);
  }

  private static boolean isSource(Path path) {
    return (path.toString().endsWith(JAVA) || path.toString().endsWith(JML))
        && Files.isRegularFile(path);
  }

  List<Path> java() {
    return all.stream().filter(file -> file.toString().endsWith(JAVA)).toList();
  }

  boolean mentions(String text, Charset encoding) {
    for (Path file : all) {
      try {
        if (new String(Files.readAllBytes(file), encoding).contains(text)) {
          return true;
        }
      } catch (IOException e) {
        throw FileErrors.of(file, "cannot read", e);
      }
    }
    return false;
  }
}
