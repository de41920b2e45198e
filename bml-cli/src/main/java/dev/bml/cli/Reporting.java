package dev.bml.cli;

import dev.bml.engine.GateRun;
import dev.bml.verifier.Progress;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.ProgressLines;
import dev.bml.verifier.report.RunChecks;
import dev.bml.verifier.report.SarifReport;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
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

  boolean usesBaseline() {
    return baseline != null || newBaseline != null;
  }

  /** Returns the exit code. */
  int run(
      CommandLine command,
      Sources sources,
      boolean partial,
      Function<Progress, JsonReport.Contents> work) {
    return run(command, sources, partial, null, work);
  }

  /** The same, with what the run-time checks of tests saw. */
  int run(
      CommandLine command,
      Sources sources,
      boolean partial,
      @Nullable Supplier<RunChecks> runChecks,
      Function<Progress, JsonReport.Contents> work) {
    checkUsage(command, partial);
    GateRun.Result result =
        new GateRun()
            .baseline(baseline)
            .writeBaseline(newBaseline)
            .warnOnly(warnOnly)
            .minVerified(minVerified)
            .allowNoSpecs(allowNoSpecs)
            .partial(partial)
            .runChecks(runChecks)
            .reportsIn(reportDirectory, "bml " + command.getCommandName(), sources)
            .run(() -> work.apply(new ProgressLines(command.getErr()::println)));
    return print(command, result.outcome(), sources);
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
