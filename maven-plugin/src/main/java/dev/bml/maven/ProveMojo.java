package dev.bml.maven;

import dev.bml.attributes.Diagnostic;
import dev.bml.engine.Reports;
import dev.bml.engine.Verification;
import dev.bml.verifier.ProofEmbedder;
import dev.bml.verifier.report.TextReport;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Stores a proof of each verified method in its class file, so that the jar carries it. A method
 * that is not verified gets none; failing the build for that is left to the goal verify.
 */
@Mojo(
    name = "prove",
    defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class ProveMojo extends VerifierMojo {
  @Override
  void run() throws MojoFailureException {
    removeEarlierReports();
    if (!hasClasses()) {
      return;
    }
    Optional<Diagnostic> stale = staleness();
    if (stale.isPresent()) {
      throw new MojoFailureException(stale.get().file() + ": " + stale.get().message());
    }
    ProofEmbedder.Result result = Verification.prove(options(classes(), classPath()), progress());
    new CompileRecord(project).stamp().renew();
    List<Diagnostic> diagnostics = result.report().diagnostics();
    log(new TextReport(sources(), false, false).blocks(diagnostics));
    if (Reports.hasErrors(result.report())) {
      throw new MojoFailureException("The proofs could not be stored; see the errors above.");
    } else if (result.report().methods().stream().allMatch(method -> method.verdict().passes())) {
      getLog().info(result.summary());
    } else {
      getLog().warn(result.summary() + " Some are not verified; bml:verify says why.");
    }
  }
}
