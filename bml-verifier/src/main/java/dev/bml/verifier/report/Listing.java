package dev.bml.verifier.report;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Specification;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.attributes.print.Dump;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Prints the BML of jars, folders and class files, for the front ends' {@code dump}. */
public final class Listing {
  private static final String LIBRARY_SPECS = "META-INF/bml/specs";
  private static final String SUFFIX = ".bml";

  private final Consumer<String> out;
  private final boolean withCode;
  private final boolean withProofs;
  private final List<Diagnostic> errors = new ArrayList<>();
  private boolean started;
  private boolean specified;

  private Listing(Consumer<String> out, boolean withCode, boolean withProofs) {
    this.out = out;
    this.withCode = withCode;
    this.withProofs = withProofs;
  }

  /** Hands over the listing line by line, and returns an error for each file it could not read. */
  public static List<Diagnostic> print(
      List<Path> inputs, boolean withCode, boolean withProofs, Consumer<String> out) {
    Listing listing = new Listing(out, withCode, withProofs);
    inputs.forEach(input -> listing.attempt(() -> listing.input(input)));
    if (!listing.specified && listing.errors.isEmpty()) {
      listing.section("No specifications found.");
    }
    return listing.errors;
  }

  private void input(Path input) {
    try (ClassPath base = ClassPath.open(List.of(input), List.of())) {
      base.inputClasses().forEach(name -> attempt(() -> type("", base, name)));
      for (int release : base.releases()) {
        ClassPath later = base.forRelease(release);
        String heading = "// from Java " + release + " on\n";
        later.versionedClasses().forEach(name -> attempt(() -> type(heading, later, name)));
      }
      libraryClasses(input)
          .forEach(name -> attempt(() -> base.librarySpec(name).ifPresent(this::library)));
    }
  }

  private void type(String heading, ClassPath classes, String name) {
    ClassFile file = classes.find(name).orElseThrow();
    boolean hasSpecification = file.specification().isPresent();
    if (withProofs && (hasSpecification || file.hasProofs())) {
      section(heading + Dump.withProofs(file));
    } else if (hasSpecification || withCode) {
      section(heading + Dump.of(file, withCode));
    }
    specified |= hasSpecification;
  }

  private void library(Specification specification) {
    section("// trusted, for a library's class\n" + Dump.of(specification));
    specified = true;
  }

  private static List<String> libraryClasses(Path input) {
    try {
      if (Files.isDirectory(input) || input.toString().endsWith(".class")) {
        return namesUnder(input.resolve(LIBRARY_SPECS));
      }
      try (FileSystem jar = FileSystems.newFileSystem(input)) {
        return namesUnder(jar.getPath(LIBRARY_SPECS));
      }
    } catch (IOException e) {
      throw FileErrors.of(input, "cannot list " + LIBRARY_SPECS, e);
    }
  }

  private static List<String> namesUnder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .filter(name -> name.endsWith(SUFFIX))
          .map(name -> name.substring(0, name.length() - SUFFIX.length()))
          .sorted()
          .toList();
    }
  }

  private void section(String text) {
    if (started) {
      out.accept("");
    }
    started = true;
    text.lines().map(Words::printable).forEach(out);
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (BadInputException e) {
      errors.add(e.diagnostic());
    }
  }
}
