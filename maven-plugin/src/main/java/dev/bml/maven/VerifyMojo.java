package dev.bml.maven;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ShippedJar;
import dev.bml.engine.Reports;
import dev.bml.engine.Verification;
import dev.bml.verifier.Options;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.RunChecks;
import dev.bml.verifier.result.Report;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Proves the module's class files against their contracts, confirms that the packaged jar holds
 * what was proved, and fails the build otherwise. After bml:prepare-agent it also fails on the
 * violations that the tests ran into.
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
    takeOverReports(reportDirectory.toPath());
    if (!hasClasses()) {
      judgeTestsAlone();
      return;
    }
    Options options = options(classes(), classPath());
    conclude(() -> verify(options), baseline(), sources(), reportDirectory.toPath());
  }

  @Override
  @Nullable Supplier<RunChecks> runChecks() {
    AgentRecord agent = checkedTests();
    return agent == null
        ? null
        : () -> agent.runs().read(options(classes(), classPath()), agent.warnings());
  }

  /** Tests can break the contracts of dependencies in a module that has nothing to prove. */
  private void judgeTestsAlone() throws MojoFailureException {
    AgentRecord agent = checkedTests();
    if (agent != null) {
      RunChecks checks = agent.runs().read(agent.warnings());
      log(text(sources()).blocks(checks));
      checks.warnings().forEach(getLog()::warn);
      if (!checks.refusals().isEmpty()) {
        throw new MojoFailureException(String.join(" ", checks.refusals()) + " See above.");
      }
    }
  }

  private @Nullable AgentRecord checkedTests() {
    return AgentRecord.in(getPluginContext()).filter(AgentRecord::hasRuns).orElse(null);
  }

  private JsonReport.Contents verify(Options options) {
    Report stale = Reports.of(staleness().stream().toList());
    Report report =
        Reports.join(
            List.of(stale, Verification.verify(options, progress()), Reports.of(compareJar())));
    return new JsonReport.Contents(report, new CompileRecord(project).stamp().spacedComments());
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

  @Override
  boolean usesBaseline() {
    return baseline() != null;
  }

  private @Nullable Path baseline() {
    return baselineOrUsual(baseline);
  }
}
