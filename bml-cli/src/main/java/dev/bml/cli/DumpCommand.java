package dev.bml.cli;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.report.Listing;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "dump",
    description = "Prints the BML of class files, with source names.",
    footer = {"  bml dump lib.jar", "  bml dump --code target/classes/bank/Account.class"})
final class DumpCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "JAR|DIR|CLASS", description = "What to print.")
  List<Path> inputs = new ArrayList<>();

  @Option(names = "--code", description = "Add the instructions, with each clause in its place.")
  boolean code;

  @Option(
      names = "--proof",
      description = "Add the instructions, with the assertions of their proofs.")
  boolean proof;

  @Override
  public Integer call() {
    List<Diagnostic> errors = Listing.print(inputs, code, proof, command().getOut()::println);
    command()
        .getErr()
        .print(TextReport.join(new TextReport(Sources.none(), false, false).blocks(errors)));
    return errors.isEmpty() ? ExitCode.PASSED : ExitCode.BAD_INPUT;
  }
}
