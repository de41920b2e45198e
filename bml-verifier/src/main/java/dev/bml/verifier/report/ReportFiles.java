package dev.bml.verifier.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The report in every format, as files of one folder. */
public final class ReportFiles {
  private static final String JSON = "report.json";
  private static final String SARIF = "report.sarif";
  private static final String JUNIT = "TEST-bml.xml";
  private static final String HTML = "index.html";
  private static final List<String> NAMES = List.of(JSON, SARIF, JUNIT, HTML);

  private ReportFiles() {}

  /** Writes all the files or none, and returns the HTML page's path. */
  public static Path write(Path folder, String title, Outcome outcome, Sources sources) {
    try {
      WholeFile.replace(folder.resolve(HTML), HtmlReport.render(title, outcome, sources));
      WholeFile.replace(folder.resolve(SARIF), SarifReport.render(outcome, sources));
      WholeFile.replace(folder.resolve(JUNIT), JUnitReport.render(outcome, sources));
      WholeFile.replace(folder.resolve(JSON), JsonReport.render(outcome));
    } catch (RuntimeException e) {
      // The run fails now, so no file may say that it passed.
      NAMES.forEach(name -> folder.resolve(name).toFile().delete());
      throw e;
    }
    return folder.resolve(HTML);
  }

  /** Removes an earlier run's files, which must not be taken for this run's. */
  public static void delete(Path folder) {
    for (String name : NAMES) {
      try {
        Files.deleteIfExists(folder.resolve(name));
      } catch (IOException e) {
        throw FileErrors.of(folder.resolve(name), "cannot remove the old report", e);
      }
    }
  }
}
