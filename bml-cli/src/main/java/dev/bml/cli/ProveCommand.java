package dev.bml.cli;

import dev.bml.engine.Verification;
import dev.bml.verifier.ProofEmbedder;
import dev.bml.verifier.report.JsonReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "prove",
    description = "Verifies class files, and stores in them a proof of each verified method.",
    footer = {"  bml prove target/classes", "  bml prove --class-path 'lib/*' target/classes"})
final class ProveCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The class files, before packaging.")
  List<Path> inputs = new ArrayList<>();

  @Mixin ClassPathOption classPath = new ClassPathOption();
  @Mixin ShownSources shown = new ShownSources();
  @Mixin VerifierOptions verifier = new VerifierOptions();
  @Mixin Reporting reporting = new Reporting();

  @Override
  public Integer call() {
    return reporting.run(
        command(),
        shown.sources(),
        verifier.partial(),
        progress -> {
          ProofEmbedder.Result result =
              Verification.prove(
                  verifier.options(
                      inputs, classPath.entries(), classPath.jdk, reporting.usesBaseline()),
                  progress);
          command().getErr().println(result.summary());
          return new JsonReport.Contents(result.report(), 0);
        });
  }
}
