package dev.bml.maven;

import dev.bml.attributes.Diagnostic;
import dev.bml.engine.Reports;
import dev.bml.verifier.report.Counts;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.result.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Verifies the jars that the module depends on, from their attributes, under your own policy. */
@Mojo(
    name = "verify-dependencies",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class VerifyDependenciesMojo extends GateMojo {
  /**
   * The dependencies to verify, as groupId:artifactId with *. Each must have something to verify.
   * By default all that do.
   */
  @Parameter(property = "bml.artifacts")
  private List<String> artifacts = new ArrayList<>();

  @Override
  void run() throws MojoFailureException {
    Path folder = reportDirectory.toPath().resolve(DEPENDENCIES);
    takeOverReports(folder);
    List<String> patterns = cleaned(artifacts);
    if (dependencies().isEmpty() && (patterns.isEmpty() || project.getPackaging().equals("pom"))) {
      getLog().info("Skipped: this module has no dependencies.");
      return;
    }
    for (String pattern : patterns) {
      if (dependencies().stream().noneMatch(artifact -> matches(pattern, artifact))) {
        throw badParameter(
            "bml.artifacts: no dependency matches groupId:artifactId '" + pattern + "'");
      }
    }
    List<Report> reports = new ArrayList<>();
    for (Artifact artifact : dependencies()) {
      boolean named = patterns.stream().anyMatch(pattern -> matches(pattern, artifact));
      if (named || patterns.isEmpty()) {
        reports.add(verify(artifact, named));
      }
    }
    conclude(() -> new JsonReport.Contents(Reports.join(reports), 0), null, Sources.none(), folder);
  }

  private Report verify(Artifact artifact, boolean named) {
    Path jar = artifact.getFile().toPath();
    Report report = verify(jar, classPath().stream().filter(entry -> !entry.equals(jar)).toList());
    boolean empty = report.methods().isEmpty() && report.diagnostics().isEmpty();
    if (empty && named && !allowNoSpecs && !partial()) {
      String message =
          "no specifications found; it was built without them, or a tool stripped them";
      return Reports.adding(report, List.of(Diagnostic.error(jar.toString(), message)));
    }
    getLog()
        .info(
            artifact.getId()
                + ": "
                + (empty ? "nothing to verify" : Counts.of(report.methods()).line()));
    return report;
  }

  private static boolean matches(String pattern, Artifact artifact) {
    String regex = Pattern.quote(pattern).replace("*", "\\E.*\\Q");
    return (artifact.getGroupId() + ":" + artifact.getArtifactId()).matches(regex);
  }
}
