package dev.bml.maven;

import dev.bml.engine.Reports;
import dev.bml.engine.Reproducing;
import dev.bml.engine.Verification;
import dev.bml.verifier.Options;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.result.Report;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Verifies, then RUNS YOUR CODE to show which problems are real: it calls each refused method with
 * made-up inputs, in another JVM. That is no sandbox. It fails the build as bml:verify does.
 */
@Mojo(
    name = "reproduce",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
public final class ReproduceMojo extends GateMojo {
  /**
   * Write a JUnit 5 test of each reproduced problem below this source root, such as src/test/java.
   */
  @Parameter(property = "bml.tests")
  private @Nullable File tests;

  /** How many inputs are tried for one problem. By default 2000. */
  @Parameter(property = "bml.trials")
  private @Nullable Integer trials;

  /** The problems accepted for now. By default bml-baseline.txt beside the pom, if it exists. */
  @Parameter(property = "bml.baseline")
  private @Nullable File baseline;

  @Override
  void run() throws MojoFailureException {
    if (trials != null) {
      requirePositive("trials", trials);
    }
    takeOverReports(reportDirectory.toPath());
    if (hasClasses()) {
      Options options = options(classes(), classPath());
      conclude(
          () -> reproduce(options), baselineOrUsual(baseline), sources(), reportDirectory.toPath());
    }
  }

  private JsonReport.Contents reproduce(Options options) {
    Report report =
        new Reproducing(trials, tests == null ? null : tests.toPath(), getLog()::info)
            .run(Verification.verify(options, progress()), options);
    return new JsonReport.Contents(
        Reports.join(List.of(Reports.of(staleness().stream().toList()), report)),
        new CompileRecord(project).stamp().spacedComments());
  }

  @Override
  boolean usesBaseline() {
    return baselineOrUsual(baseline) != null;
  }
}
