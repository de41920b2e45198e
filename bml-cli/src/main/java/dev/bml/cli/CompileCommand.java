package dev.bml.cli;

import dev.bml.attributes.BadInputException;
import dev.bml.compiler.CompilerResult;
import dev.bml.engine.Compilation;
import dev.bml.engine.Reports;
import dev.bml.verifier.report.Baseline;
import dev.bml.verifier.report.Gate;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.SarifReport;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compile",
    description = "Embeds the JML of source files in their class files, which need javac -g.",
    footer = {
      "  javac -g -d classes src/bank/*.java",
      "  bml compile --source src --classes classes"
    })
final class CompileCommand extends Subcommand {
  @Option(
      names = "--source",
      required = true,
      paramLabel = "DIR",
      description = "A source root or file. May be repeated.")
  List<Path> roots = new ArrayList<>();

  @Option(
      names = "--classes",
      required = true,
      paramLabel = "DIR",
      description = "The class files, which are changed in place.")
  Path classes = Path.of("");

  @Mixin ClassPathOption classPath = new ClassPathOption();
  @Mixin JmlOptions jml = new JmlOptions();

  @Mixin FormatOption format = new FormatOption();

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Keep a note there, and do nothing if nothing has changed.")
  @Nullable Path cache;

  @Override
  public Integer call() {
    CompilerResult result = compile();
    Sources sources = jml.sources(roots);
    Outcome outcome =
        new Gate(Baseline.EMPTY, false, 0, true, false)
            .judge(Reports.of(result.diagnostics()), result.disabledComments());
    command()
        .getOut()
        .print(
            switch (format.value) {
              case TEXT ->
                  TextReport.join(
                      Compilation.blocks(
                          result, new TextReport(sources, Ansi.AUTO.enabled(), false)));
              case JSON -> JsonReport.render(outcome);
              case SARIF -> SarifReport.render(outcome, sources);
            });
    return ExitCode.of(outcome);
  }

  private CompilerResult compile() {
    try {
      for (Path path : Stream.concat(roots.stream(), Stream.of(classes)).toList()) {
        if (!Files.exists(path)) {
          throw new BadInputException(path.toString(), "no such file or folder");
        }
      }
      return Compilation.run(
          jml.options(roots, classes, classPath.entries(), classPath.jdk).cache(cache), false);
    } catch (BadInputException e) {
      return new CompilerResult(List.of(e.diagnostic()), 0, 0);
    }
  }
}
