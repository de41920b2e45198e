package dev.bml.cli;

import dev.bml.verifier.report.JsonReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Verifies class files against their BML. Needs no source, runs no code.",
    footer = {
      "  bml verify --source src/main/java target/classes",
      "  bml verify --strict --class-path 'lib/*' vendor.jar",
      "  bml verify --scope all --format sarif vendor.jar > bml.sarif"
    })
final class VerifyCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "JAR|DIR|CLASS", description = "What to verify.")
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
        progress ->
            new JsonReport.Contents(
                verifier.verify(
                    verifier.options(
                        inputs, classPath.entries(), classPath.jdk, reporting.usesBaseline()),
                    progress),
                0));
  }
}
