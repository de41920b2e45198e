package dev.bml.maven;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.ProofEmbedder;
import dev.bml.verifier.report.ProgressLines;
import dev.bml.verifier.report.TextReport;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
    if (!hasClasses()) {
      return;
    }
    CompileRecord compiled = new CompileRecord(project);
    Optional<Diagnostic> stale =
        compiled.checkFresh(
            Stream.concat(sourceAndSpecRoots().stream(), Stream.of(classes())).toList());
    if (stale.isPresent()) {
      throw new MojoFailureException(stale.get().file() + ": " + stale.get().message());
    }
    ProofEmbedder.Result result =
        ProofEmbedder.embed(options(classes(), classPath()), new ProgressLines(getLog()::info));
    compiled.renew();
    List<Diagnostic> diagnostics = result.report().diagnostics();
    log(new TextReport(sources(), false, false).blocks(diagnostics));
    if (diagnostics.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR)) {
      throw new MojoFailureException("The proofs could not be stored; see the errors above.");
    } else if (result.report().methods().stream().allMatch(method -> method.verdict().passes())) {
      getLog().info(result.summary());
    } else {
      getLog().warn(result.summary() + " Some are not verified; bml:verify says why.");
    }
  }
}
