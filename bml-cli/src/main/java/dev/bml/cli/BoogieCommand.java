package dev.bml.cli;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.BoogieExport;
import dev.bml.verifier.report.ProgressLines;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "boogie",
    description = "Prints class files and their BML as a Boogie program, for a second opinion.",
    footer = {"  bml boogie target/classes > classes.bpl && boogie /timeLimit:10 classes.bpl"})
final class BoogieCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "JAR|DIR|CLASS", description = "What to print.")
  List<Path> inputs = new ArrayList<>();

  @Mixin ClassPathOption classPath = new ClassPathOption();
  @Mixin VerifierOptions verifier = new VerifierOptions();

  @Override
  public Integer call() {
    PrintWriter err = command().getErr();
    BoogieExport.Result result;
    try {
      result =
          BoogieExport.print(
              verifier.options(inputs, classPath.entries(), classPath.jdk, false),
              new ProgressLines(err::println));
    } catch (BadInputException e) {
      show(List.of(e.diagnostic()));
      return ExitCode.BAD_INPUT;
    }
    List<Diagnostic> diagnostics = result.report().diagnostics();
    show(diagnostics);
    if (diagnostics.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR)) {
      return ExitCode.BAD_INPUT;
    } else if (result.report().methods().isEmpty()) {
      err.println("error: no specifications found; --scope all prints classes that have none");
      return ExitCode.REFUSED;
    }
    // Boogie's silence about a method must not be taken for a proof.
    result.leftOut().forEach(method -> err.println("warning: left out: " + method));
    command().getOut().print(result.program());
    if (command().getOut().checkError()) {
      err.println("error: cannot write the program to standard output");
      return ExitCode.BAD_INPUT;
    }
    return ExitCode.PASSED;
  }

  private void show(List<Diagnostic> diagnostics) {
    command()
        .getErr()
        .print(TextReport.join(new TextReport(Sources.none(), false, false).blocks(diagnostics)));
  }
}
