package dev.bml.compiler.write;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Span;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.ClassNode;

/**
 * Tells which classes come from the sources of a run.
 *
 * @param files the run's source files, by their paths below a source root
 */
public record SourceIndex(Set<String> files) {
  private static final int NAMES_SHOWN = 5;

  public boolean hasSourceOf(ClassNode type) {
    String folder = type.name.substring(0, type.name.lastIndexOf('/') + 1);
    return files.contains(
        type.sourceFile != null ? folder + type.sourceFile : usualFile(type.name));
  }

  /** Warns of the Java classes that have neither a source nor a {@code .jml} file in the run. */
  public void reportMissing(ClassPath classPath, Set<String> specified, Path classes, Log log) {
    List<String> missing =
        classPath.inputClasses().stream()
            .filter(name -> !files.contains(usualFile(name)) && !specified.contains(name))
            .filter(name -> lacksSource(classPath, name))
            .map(name -> name.replace('/', '.'))
            .toList();
    if (!missing.isEmpty()) {
      int shown = Math.min(NAMES_SHOWN, missing.size());
      log.report(
          new Span(classes.toString(), 0, 0, 0),
          Message.NO_SOURCE,
          missing.size() == 1 ? "1 class" : missing.size() + " classes",
          String.join(", ", missing.subList(0, shown)) + (shown < missing.size() ? ", ..." : ""));
    }
  }

  private boolean lacksSource(ClassPath classPath, String name) {
    try {
      ClassNode type = classPath.find(name).orElseThrow().node();
      // A class of Kotlin or Groovy has no JML to miss.
      return !hasSourceOf(type) && (type.sourceFile == null || type.sourceFile.endsWith(".java"));
    } catch (BadInputException e) {
      return false; // A class that cannot be read has an error of its own.
    }
  }

  private static String usualFile(String className) {
    return className.replaceFirst("\\$.*", "") + ".java";
  }
}
