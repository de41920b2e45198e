package dev.bml.maven;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.report.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.project.MavenProject;

/** What {@code bml:compile} leaves for a later goal, in the same build or the next. */
final class CompileRecord {
  private static final String KEY = "dev.bml.spacedComments";

  private final MavenProject project;
  private final Path stamp;

  CompileRecord(MavenProject project) {
    this.project = project;
    this.stamp = Path.of(project.getBuild().getDirectory(), "maven-status", "bml-compiled");
  }

  void add(int spacedComments) {
    int total =
        spacedComments + (project.getContextValue(KEY) instanceof Integer before ? before : 0);
    project.setContextValue(KEY, total);
    try {
      Files.createDirectories(Objects.requireNonNull(stamp.getParent()));
      Files.writeString(stamp, String.valueOf(total));
    } catch (IOException e) {
      throw FileErrors.of(stamp, "cannot write", e);
    }
  }

  /** For a goal that has changed the class files and kept their contracts. */
  void renew() {
    try {
      if (Files.exists(stamp)) {
        Files.writeString(stamp, Files.readString(stamp));
      }
    } catch (IOException e) {
      throw FileErrors.of(stamp, "cannot write", e);
    }
  }

  int spacedComments() {
    try {
      return Integer.parseInt(Files.readString(stamp));
    } catch (IOException | NumberFormatException e) {
      return 0;
    }
  }

  /**
   * An error if a file changed after the last {@code bml:compile}. After {@code mvn compile
   * bml:verify}, a class that javac wrote anew has no contracts, and would drop out unnoticed.
   */
  Optional<Diagnostic> checkFresh(List<Path> roots) {
    if (project.getContextValue(KEY) != null || !Files.exists(stamp)) {
      return Optional.empty();
    }
    long compiled = stamp.toFile().lastModified();
    return ModuleFiles.under(roots, ".java", ".jml", ".class").stream()
        .filter(file -> file.toFile().lastModified() > compiled)
        .findFirst()
        .map(
            file ->
                Diagnostic.error(
                    file.toString(),
                    "changed since bml:compile last ran; run 'mvn process-classes bml:verify'"));
  }
}
