package dev.bml.maven;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ShippedJar;
import dev.bml.verifier.report.Baseline;
import dev.bml.verifier.report.ReportFiles;
import dev.bml.verifier.result.Report;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Proves the module's class files against their contracts, confirms that the packaged jar holds
 * what was proved, and fails the build otherwise.
 */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class VerifyMojo extends GateMojo {
  /** The problems accepted for now. By default bml-baseline.txt beside the pom, if it exists. */
  @Parameter(property = "bml.baseline")
  private @Nullable File baseline;

  /** Compare the packaged jar with the verified classes. */
  @Parameter(property = "bml.checkJar", defaultValue = "true")
  private boolean checkJar;

  @Override
  void run() throws MojoFailureException {
    ReportFiles.delete(reportDirectory.toPath());
    if (!hasClasses()) {
      return;
    }
    Baseline accepted = baseline();
    CompileRecord compiled = new CompileRecord(project);
    List<Diagnostic> diagnostics = new ArrayList<>();
    compiled
        .checkFresh(Stream.concat(sourceAndSpecRoots().stream(), Stream.of(classes())).toList())
        .ifPresent(diagnostics::add);
    Report report = verify(classes(), classPath());
    diagnostics.addAll(report.diagnostics());
    diagnostics.addAll(compareJar());
    conclude(
        new Report(diagnostics, report.methods()),
        compiled.spacedComments(),
        accepted,
        sources(),
        reportDirectory.toPath());
  }

  private List<Diagnostic> compareJar() {
    File jar = project.getArtifact().getFile();
    if (!checkJar || jar == null || !jar.isFile()) {
      return List.of();
    }
    List<Diagnostic> found = new ArrayList<>(ShippedJar.compare(jar.toPath(), classes()));
    if (found.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR)) {
      found.add(
          Diagnostic.error(
              jar.toString(),
              "this jar does not hold what was verified; to ship it all the same, set bml.checkJar to false"));
    }
    return found;
  }

  private Baseline baseline() {
    Path usual = project.getBasedir().toPath().resolve(BaselineMojo.FILE_NAME);
    if (baseline != null) {
      return Baseline.read(baseline.toPath());
    }
    return Files.exists(usual) ? Baseline.read(usual) : Baseline.EMPTY;
  }
}
