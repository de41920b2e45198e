package dev.bml.engine;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.result.Report;
import java.util.List;
import java.util.stream.Stream;

/** Makes reports from others. Front ends build none themselves, so no part of one is lost. */
public final class Reports {
  private Reports() {}

  /** A report of a run that came to no verdict. */
  public static Report of(List<Diagnostic> diagnostics) {
    return new Report(diagnostics, List.of());
  }

  /** Reports on different classes as one, in this order. */
  public static Report join(List<Report> reports) {
    return new Report(
        reports.stream().flatMap(report -> report.diagnostics().stream()).toList(),
        reports.stream().flatMap(report -> report.methods().stream()).toList(),
        reports.stream().flatMap(report -> report.outOfScope().stream()).toList());
  }

  /** The report with more errors and warnings after its own. */
  public static Report adding(Report report, List<Diagnostic> more) {
    return report.withDiagnostics(
        Stream.concat(report.diagnostics().stream(), more.stream()).toList());
  }

  public static boolean hasErrors(Report report) {
    return report.diagnostics().stream().anyMatch(Reports::isError);
  }

  static boolean isError(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.ERROR;
  }
}
