package dev.bml.cli;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.runtime.instrument.Offline;
import dev.bml.runtime.instrument.Settings;
import dev.bml.verifier.Options;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "instrument",
    description = "Writes copies of classes that check their contracts as they run. Runs no code.",
    footer = {
      "  bml instrument --output checked target/classes",
      "  java -cp checked:bml.jar bank.Main",
      "  bml instrument --checks preconditions --output checked vendor.jar"
    })
final class InstrumentCommand extends Subcommand {
  enum Checks {
    ALL,
    PRECONDITIONS
  }

  @Parameters(arity = "1..*", paramLabel = "JAR|DIR|CLASS", description = "What to copy.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--output",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the copies. A jar stays a jar in it.")
  Path output = Path.of("");

  @Mixin ClassPathOption classPath = new ClassPathOption();

  @Option(
      names = "--checks",
      paramLabel = "all|preconditions",
      description = "Check everything (default), or only what callers have to meet.")
  Checks checks = Checks.ALL;

  @Option(
      names = "--scope",
      paramLabel = "specified|all",
      description = "Check the classes that have or inherit a specification (default), or all.")
  Options.Scope scope = Options.Scope.SPECIFIED;

  @Option(
      names = "--overflow",
      paramLabel = "check|wrap",
      description = "Whether integer overflow is a violation (default) or wraps.")
  Options.Overflow overflow = Options.Overflow.CHECK;

  @Override
  public Integer call() {
    Settings settings =
        new Settings(
            checks == Checks.PRECONDITIONS,
            scope == Options.Scope.ALL,
            overflow == Options.Overflow.WRAP,
            true);
    Offline.Result result;
    try (ClassPath path =
        ClassPath.open(inputs, classPath.entries(), resource -> Optional.empty(), classPath.jdk)) {
      result = Offline.instrument(path, inputs, settings, output);
    } catch (BadInputException e) {
      print(List.of(e.diagnostic()));
      return ExitCode.BAD_INPUT;
    }
    print(result.diagnostics());
    if (result.hasErrors()) {
      return ExitCode.BAD_INPUT;
    }
    print(result.listing().warnings());
    command()
        .getOut()
        .println(
            result.classes() == 0
                ? "No specifications found: the copy checks nothing."
                : result.listing().summary());
    return result.classes() == 0 ? ExitCode.REFUSED : ExitCode.PASSED;
  }

  private void print(List<Diagnostic> diagnostics) {
    command()
        .getOut()
        .print(TextReport.join(new TextReport(Sources.none(), false, false).blocks(diagnostics)));
  }
}
