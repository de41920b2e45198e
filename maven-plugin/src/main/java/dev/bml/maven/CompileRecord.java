package dev.bml.maven;

import dev.bml.attributes.Diagnostic;
import dev.bml.engine.CompileStamp;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.project.MavenProject;

/** What {@code bml:compile} leaves for a later goal, in the same build or the next. */
record CompileRecord(MavenProject project) {
  private static final String KEY = "dev.bml.spacedComments";

  CompileStamp stamp() {
    return new CompileStamp(
        Path.of(project.getBuild().getDirectory(), "maven-status", "bml-compiled"));
  }

  /** The counts of all executions in one build add up. */
  void add(int spacedComments) {
    int total =
        spacedComments + (project.getContextValue(KEY) instanceof Integer before ? before : 0);
    project.setContextValue(KEY, total);
    stamp().write(total);
  }

  boolean isOfThisBuild() {
    return project.getContextValue(KEY) != null;
  }

  /** An error if {@code bml:compile} is not part of this build, and a file changed after it ran. */
  Optional<Diagnostic> checkFresh(List<Path> roots) {
    if (isOfThisBuild()) {
      return Optional.empty();
    }
    return stamp()
        .changedFile(roots)
        .map(
            file ->
                Diagnostic.error(
                    file.toString(),
                    "changed since bml:compile last ran; run 'mvn process-classes bml:verify'"));
  }
}
