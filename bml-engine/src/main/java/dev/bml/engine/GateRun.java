package dev.bml.engine;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.report.Baseline;
import dev.bml.verifier.report.Gate;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.ReportFiles;
import dev.bml.verifier.report.RunChecks;
import dev.bml.verifier.report.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run under the gate: removes the old reports, does the work, judges it against the baseline,
 * and writes the new reports. Set what differs from the defaults, then call {@link #run}.
 */
public final class GateRun {
  private @Nullable Path baseline;
  private @Nullable Path newBaseline;
  private boolean warnOnly;
  private int minVerified;
  private boolean allowNoSpecs;
  private boolean partial;
  private @Nullable Supplier<RunChecks> runChecks;
  private @Nullable Destination destination;

  private record Destination(Path folder, String title, Sources sources) {}

  /**
   * What came of a run.
   *
   * @param page the HTML report, if one was written
   * @param wroteBaseline whether the file of {@link #writeBaseline} was written
   */
  public record Result(Outcome outcome, @Nullable Path page, boolean wroteBaseline) {}

  /** The file of the problems that are accepted, or null for none. */
  public GateRun baseline(@Nullable Path file) {
    baseline = file;
    return this;
  }

  /** Accepts the problems of this run, and lists them in the file. Not for a partial run. */
  public GateRun writeBaseline(@Nullable Path file) {
    newBaseline = file;
    return this;
  }

  public GateRun warnOnly(boolean value) {
    warnOnly = value;
    return this;
  }

  public GateRun minVerified(int value) {
    minVerified = value;
    return this;
  }

  public GateRun allowNoSpecs(boolean value) {
    allowNoSpecs = value;
    return this;
  }

  /** Whether the work leaves methods out, so that absent ones say nothing. */
  public GateRun partial(boolean value) {
    partial = value;
    return this;
  }

  /** What the tests' run-time checks saw, or null if that is not to be judged. */
  public GateRun runChecks(@Nullable Supplier<RunChecks> reader) {
    runChecks = reader;
    return this;
  }

  /** The folder of the report files, or null for none. */
  public GateRun reportsIn(@Nullable Path folder, String title, Sources sources) {
    destination = folder == null ? null : new Destination(folder, title, sources);
    return this;
  }

  /** Bad input ends up in the outcome. If the work is cancelled or crashes, no report is left. */
  public Result run(Supplier<JsonReport.Contents> work) {
    if (newBaseline != null && partial) {
      throw new IllegalStateException("a baseline of a partial run would drop entries");
    }
    JsonReport.Contents contents = new JsonReport.Contents(Reports.of(List.of()), 0);
    boolean wroteBaseline = false;
    Outcome outcome;
    try {
      if (destination != null) {
        ReportFiles.delete(destination.folder());
      }
      Baseline accepted = baseline == null ? Baseline.EMPTY : Baseline.read(baseline);
      contents = work.get();
      outcome = judge(accepted, contents);
      // A run that found nothing would empty the baseline.
      if (newBaseline != null
          && outcome.status() != Outcome.Status.BAD_INPUT
          && outcome.counts().total() > 0) {
        accepted = Baseline.of(contents.report());
        accepted.write(newBaseline);
        wroteBaseline = true;
        outcome = judge(accepted, contents);
      }
      if (runChecks != null) {
        outcome = outcome.with(runChecks.get());
      }
    } catch (BadInputException e) {
      outcome = failure(contents, e);
    }
    try {
      return new Result(outcome, writeReports(outcome), wroteBaseline);
    } catch (BadInputException e) {
      JsonReport.Contents sofar =
          new JsonReport.Contents(outcome.report(), contents.spacedComments());
      return new Result(failure(sofar, e), null, wroteBaseline);
    }
  }

  private @Nullable Path writeReports(Outcome outcome) {
    return destination == null
        ? null
        : ReportFiles.write(
            destination.folder(), destination.title(), outcome, destination.sources());
  }

  private Outcome judge(Baseline accepted, JsonReport.Contents contents) {
    return new Gate(accepted, warnOnly, minVerified, allowNoSpecs, partial)
        .judge(contents.report(), contents.spacedComments());
  }

  private static Outcome failure(JsonReport.Contents contents, BadInputException error) {
    return Gate.DEFAULT.judge(
        Reports.adding(contents.report(), List.of(error.diagnostic())), contents.spacedComments());
  }
}
