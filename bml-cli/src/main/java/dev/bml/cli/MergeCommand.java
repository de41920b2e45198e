package dev.bml.cli;

import dev.bml.verifier.report.JsonReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Joins JSON reports into one and puts that through the gate.",
    footer = {"  bml merge --source src/main/java --report-dir site */target/bml/report.json"})
final class MergeCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "REPORT", description = "JSON reports of earlier runs.")
  List<Path> reports = new ArrayList<>();

  @Mixin ShownSources shown = new ShownSources();
  @Mixin Reporting reporting = new Reporting();

  @Override
  public Integer call() {
    return reporting.run(
        command(),
        shown.sources(),
        false,
        progress -> JsonReport.merge(reports.stream().map(JsonReport::read).toList()));
  }
}
