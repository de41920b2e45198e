package dev.bml.maven;

import dev.bml.engine.GateRun;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.TextReport;
import dev.bml.verifier.result.Report;
import java.io.File;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Records today's problems in a file, after which bml:verify fails only on new ones. */
@Mojo(name = "baseline", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
public final class BaselineMojo extends VerifierMojo {
  static final String FILE_NAME = "bml-baseline.txt";

  /** The file to write. */
  @Parameter(property = "bml.baseline", defaultValue = "${project.basedir}/" + FILE_NAME)
  private File baseline;

  @Override
  boolean usesBaseline() {
    return true;
  }

  @Override
  void run() throws MojoFailureException {
    if (partial()) {
      throw badParameter("with bml.only, a baseline would lose the entries of all other methods");
    }
    if (!hasClasses()) {
      return;
    }
    Report report = verify(classes(), classPath());
    GateRun.Result result =
        new GateRun()
            .writeBaseline(baseline.toPath())
            .allowNoSpecs(true)
            .run(() -> new JsonReport.Contents(report, 0));
    log(new TextReport(sources(), false, false).blocks(result.outcome()));
    if (result.outcome().status() == Outcome.Status.BAD_INPUT) {
      throw new MojoFailureException("The baseline was not written; see the errors above.");
    }
    if (result.wroteBaseline()) {
      getLog().info("Wrote " + baseline);
    }
  }
}
