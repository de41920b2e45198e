package dev.bml.cli;

import dev.bml.attributes.BadInputException;
import dev.bml.engine.RecordedRuns;
import dev.bml.verifier.Options;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.RunChecks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

  @Option(
      names = "--runs",
      paramLabel = "DIR",
      description =
          "The agent's records: fail on their violations, and show which clauses they exercised.")
  @Nullable Path runs;

  @Override
  public Integer call() {
    Path records = runs;
    return reporting.run(
        command(),
        shown.sources(),
        verifier.partial(),
        records == null ? null : () -> read(new RecordedRuns(records)),
        progress -> new JsonReport.Contents(verifier.verify(options(), progress), 0));
  }

  private RunChecks read(RecordedRuns recorded) {
    if (!recorded.exist()) {
      throw new BadInputException(
          recorded.folder().toString(),
          "no run is recorded there; give this folder to the agent, as in -javaagent:bml-agent.jar=records=DIR");
    }
    return recorded.read(options(), List.of());
  }

  private Options options() {
    return verifier.options(inputs, classPath.entries(), classPath.jdk, reporting.usesBaseline());
  }
}
