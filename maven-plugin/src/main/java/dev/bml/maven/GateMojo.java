package dev.bml.maven;

import dev.bml.engine.GateRun;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.RunChecks;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that reports verdicts and fails the build on them. */
abstract class GateMojo extends VerifierMojo {
  /** Show problems as warnings and let the build go on. */
  @Parameter(property = "bml.warnOnly", defaultValue = "false")
  private boolean warnOnly;

  /** Fail if fewer methods are verified. */
  @Parameter(property = "bml.minVerified", defaultValue = "0")
  private int minVerified;

  /** Pass even if there is nothing to verify. */
  @Parameter(property = "bml.allowNoSpecs", defaultValue = "false")
  boolean allowNoSpecs;

  /** Show every method, its inferred facts, and every problem, even the baseline's. */
  @Parameter(property = "bml.verbose", defaultValue = "false")
  private boolean verbose;

  /** What the tests' run-time checks saw, or null if the goal does not judge that. */
  @Nullable Supplier<RunChecks> runChecks() {
    return null;
  }

  /** The file that was named, or else the one beside the pom if it exists. */
  @Nullable Path baselineOrUsual(@Nullable File named) {
    if (named != null) {
      return named.toPath();
    }
    Path usual = project.getBasedir().toPath().resolve(BaselineMojo.FILE_NAME);
    return Files.exists(usual) ? usual : null;
  }

  TextReport text(Sources sources) {
    return new TextReport(sources, false, verbose);
  }

  /** Does the work under the gate, logs the outcome, and fails the build unless it passed. */
  void conclude(
      Supplier<JsonReport.Contents> work, @Nullable Path baseline, Sources sources, Path folder)
      throws MojoFailureException {
    GateRun.Result result =
        new GateRun()
            .runChecks(runChecks())
            .baseline(baseline)
            .warnOnly(warnOnly)
            .minVerified(minVerified)
            // The method that bml.only names is in one module, and must not fail the others.
            .allowNoSpecs(allowNoSpecs || (partial() && session.getProjects().size() > 1))
            .partial(partial())
            .reportsIn(folder, project.getArtifactId(), sources)
            .run(work);
    if (result.page() != null) {
      getLog().info("Report: " + result.page());
    }
    Outcome outcome = result.outcome();
    log(text(sources).blocks(outcome));
    if (outcome.status() != Outcome.Status.PASSED) {
      boolean empty = outcome.status() == Outcome.Status.REFUSED && outcome.counts().total() == 0;
      throw new MojoFailureException(
          String.join(" ", outcome.refusals())
              + (empty && !partial()
                  ? " If that is as intended for this module, set bml.allowNoSpecs."
                  : " See above."));
    }
  }
}
