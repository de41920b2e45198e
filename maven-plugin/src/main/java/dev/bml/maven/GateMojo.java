package dev.bml.maven;

import dev.bml.verifier.report.Baseline;
import dev.bml.verifier.report.Gate;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.ReportFiles;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import dev.bml.verifier.result.Report;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that reports verdicts and fails the build on them. */
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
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

  /** Where the HTML, JSON, SARIF and JUnit XML reports go. */
  @Parameter(property = "bml.reportDirectory", defaultValue = "${project.build.directory}/bml")
  File reportDirectory;

  void conclude(Report report, int spacedComments, Baseline baseline, Sources sources, Path folder)
      throws MojoFailureException {
    // The method that bml.only names is in one module, and must not fail the others.
    boolean mayBeEmpty = allowNoSpecs || (partial() && session.getProjects().size() > 1);
    Outcome outcome =
        new Gate(baseline, warnOnly, minVerified, mayBeEmpty, partial())
            .judge(report, spacedComments);
    List<TextReport.Block> blocks = new TextReport(sources, false, verbose).blocks(outcome);
    try {
      Path page = ReportFiles.write(folder, project.getArtifactId(), outcome, sources);
      getLog().info("Report: " + page);
    } finally {
      log(blocks);
    }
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
