package dev.bml.cli;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.Progress;
import dev.bml.verifier.report.Baseline;
import dev.bml.verifier.report.Gate;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.ProgressLines;
import dev.bml.verifier.report.ReportFiles;
import dev.bml.verifier.report.SarifReport;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import dev.bml.verifier.result.Report;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * Runs a command's work, puts its report through the gate, and writes it where it was asked for.
 */
final class Reporting {
  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Fail only on problems that this file does not list.")
  @Nullable Path baseline;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Accept today's problems, and list them in this file.")
  @Nullable Path newBaseline;

  @Option(names = "--warn-only", description = "Show problems as warnings and exit with 0.")
  boolean warnOnly;

  @Option(
      names = "--min-verified",
      paramLabel = "N",
      description = "Fail if fewer methods are verified.")
  int minVerified;

  @Option(names = "--allow-no-specs", description = "Pass even if there is nothing to verify.")
  boolean allowNoSpecs;

  @Mixin FormatOption format = new FormatOption();

  @Option(
      names = "--report-dir",
      paramLabel = "DIR",
      description = "Also write HTML, JSON, SARIF and JUnit XML reports there.")
  @Nullable Path reportDirectory;

  @Option(
      names = {"-v", "--verbose"},
      description =
          "Show every method, its inferred facts, and every problem, even the baseline's.")
  boolean verbose;

  /** Returns the exit code. */
  int run(
      CommandLine command,
      Sources sources,
      boolean partial,
      Function<Progress, JsonReport.Contents> work) {
    checkUsage(command, partial);
    JsonReport.Contents contents = new JsonReport.Contents(new Report(List.of(), List.of()), 0);
    Outcome outcome;
    try {
      if (reportDirectory != null) {
        ReportFiles.delete(reportDirectory);
      }
      Baseline accepted = baseline == null ? Baseline.EMPTY : Baseline.read(baseline);
      contents = work.apply(new ProgressLines(command.getErr()::println));
      outcome = judge(accepted, partial, contents);
      // A run that found nothing would empty the baseline.
      if (newBaseline != null
          && outcome.status() != Outcome.Status.BAD_INPUT
          && outcome.counts().total() > 0) {
        accepted = Baseline.of(contents.report());
        accepted.write(newBaseline);
        outcome = judge(accepted, partial, contents);
      }
    } catch (BadInputException e) {
      outcome = failure(contents, e);
    }
    try {
      if (reportDirectory != null) {
        ReportFiles.write(reportDirectory, "bml " + command.getCommandName(), outcome, sources);
      }
    } catch (BadInputException e) {
      outcome = failure(new JsonReport.Contents(outcome.report(), contents.spacedComments()), e);
    }
    return print(command, outcome, sources);
  }

  private void checkUsage(CommandLine command, boolean partial) {
    if (newBaseline != null && partial) {
      throw new ParameterException(
          command, "--write-baseline needs a run over all methods, or it would drop entries");
    }
    if (minVerified < 0) {
      throw new ParameterException(command, "--min-verified cannot be negative");
    }
  }

  private Outcome judge(Baseline accepted, boolean partial, JsonReport.Contents contents) {
    return new Gate(accepted, warnOnly, minVerified, allowNoSpecs, partial)
        .judge(contents.report(), contents.spacedComments());
  }

  private static Outcome failure(JsonReport.Contents contents, BadInputException error) {
    List<Diagnostic> diagnostics = new ArrayList<>(contents.report().diagnostics());
    diagnostics.add(error.diagnostic());
    return Gate.DEFAULT.judge(
        new Report(diagnostics, contents.report().methods()), contents.spacedComments());
  }

  private int print(CommandLine command, Outcome outcome, Sources sources) {
    PrintWriter out = command.getOut();
    out.print(
        switch (format.value) {
          case TEXT -> new TextReport(sources, Ansi.AUTO.enabled(), verbose).render(outcome);
          case JSON -> JsonReport.render(outcome);
          case SARIF -> SarifReport.render(outcome, sources);
        });
    if (out.checkError()) {
      command.getErr().println("error: cannot write the report to standard output");
      return ExitCode.BAD_INPUT;
    }
    return ExitCode.of(outcome);
  }
}
