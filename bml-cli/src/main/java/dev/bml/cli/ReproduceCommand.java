package dev.bml.cli;

import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.report.JsonReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = {
      "Verifies, then RUNS YOUR CODE to show which problems are real.",
      "It calls each refused method with made-up inputs, in another JVM. That is no sandbox."
    },
    footer = {
      "  bml reproduce --source src/main/java target/classes",
      "  bml reproduce --tests src/test/java --only 'Account#withdraw' target/classes"
    })
final class ReproduceCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "JAR|DIR|CLASS", description = "What to verify and run.")
  List<Path> inputs = new ArrayList<>();

  @Mixin ReproduceOptions runs = new ReproduceOptions();
  @Mixin ClassPathOption classPath = new ClassPathOption();
  @Mixin ShownSources shown = new ShownSources();
  @Mixin VerifierOptions verifier = new VerifierOptions();
  @Mixin Reporting reporting = new Reporting();

  @Override
  public Integer call() {
    return reporting.run(command(), shown.sources(), verifier.partial(), this::reproduce);
  }

  private JsonReport.Contents reproduce(Progress progress) {
    Options options =
        verifier.options(inputs, classPath.entries(), classPath.jdk, reporting.usesBaseline());
    return new JsonReport.Contents(
        runs.run(command(), verifier.verify(options, progress), options), 0);
  }
}
