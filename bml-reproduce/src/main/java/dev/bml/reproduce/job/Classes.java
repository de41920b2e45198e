package dev.bml.reproduce.job;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/**
 * The classes to run, and the policy under which they were verified.
 *
 * @param inputs absolute paths, as are those of the class path
 * @param everyClass whether inputs without JML are checked too
 * @param wrap whether overflow in code wraps where the source does not say
 */
public record Classes(List<String> inputs, List<String> classPath, boolean everyClass, boolean wrap)
    implements Serializable {
  public static Classes of(
      List<Path> inputs, List<Path> classPath, boolean everyClass, boolean wrap) {
    return new Classes(absolute(inputs), absolute(classPath), everyClass, wrap);
  }

  private static List<String> absolute(List<Path> paths) {
    return paths.stream().map(path -> path.toAbsolutePath().toString()).toList();
  }
}
