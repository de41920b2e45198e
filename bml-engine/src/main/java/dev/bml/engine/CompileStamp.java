package dev.bml.engine;

import dev.bml.verifier.report.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A file that says when a module's JML was last compiled, and how many comments were ignored. */
public record CompileStamp(Path file) {

  public void write(int spacedComments) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      Files.writeString(file, String.valueOf(spacedComments));
    } catch (IOException e) {
      throw FileErrors.of(file, "cannot write", e);
    }
  }

  /** For a step that has changed the class files and kept their contracts. */
  public void renew() {
    if (Files.exists(file)) {
      write(spacedComments());
    }
  }

  public int spacedComments() {
    try {
      return Integer.parseInt(Files.readString(file));
    } catch (IOException | NumberFormatException e) {
      return 0;
    }
  }

  /**
   * A source or class below the roots that changed after the JML was compiled. A class that javac
   * wrote anew has no contracts, and would drop out of verification unnoticed.
   */
  public Optional<Path> changedFile(List<Path> roots) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    long compiled = file.toFile().lastModified();
    return ModuleFiles.under(roots, ".java", ".jml", ".class").stream()
        .filter(each -> each.toFile().lastModified() > compiled)
        .findFirst();
  }
}
