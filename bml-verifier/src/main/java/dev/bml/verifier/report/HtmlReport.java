package dev.bml.verifier.report;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The report as one page that needs no other file and runs no script. */
public final class HtmlReport {
  private static final int SLOWEST = 10;

  private final Outcome outcome;
  private final Sources sources;
  private final Html html = new Html();
  private final HtmlRunChecks runChecks;
  private final HtmlListing listing;

  private HtmlReport(Outcome outcome, Sources sources) {
    this.outcome = outcome;
    this.sources = sources;
    this.runChecks = new HtmlRunChecks(html, outcome, sources);
    this.listing = new HtmlListing(html, outcome, sources, runChecks);
  }

  public static String render(String title, Outcome outcome, Sources sources) {
    return new HtmlReport(outcome, sources).page(title);
  }

  private String page(String title) {
    html.add(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>@@: verification report</title>
        <style>
        """,
        title);
    html.add(styleSheet());
    html.add("</style>\n</head>\n<body>\n<h1>@@</h1>\n", title);
    status();
    summary();
    problems();
    runChecks.section();
    assumptions();
    listing.write();
    slowest();
    html.add("</body>\n</html>\n");
    return html.text();
  }

  private static String styleSheet() {
    try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void status() {
    boolean passed = outcome.status() == Outcome.Status.PASSED;
    boolean clean = outcome.findings().isEmpty() && outcome.counts().verified() > 0;
    html.add(
        "<div class=\"status @@\"><strong>@@</strong> @@",
        !passed ? "failed" : clean ? "verified" : "unknown",
        !passed ? "Not passed." : clean ? "Passed." : "Let through.",
        outcome.counts().line());
    outcome.refusals().forEach(text -> html.add("<br>@@", text));
    outcome.warnings().forEach(text -> html.add("<br>@@", text));
    outcome.notes().forEach(text -> html.add("<br>@@", text));
    html.add("</div>\n");
    Messages messages = new Messages(sources, false);
    for (Diagnostic diagnostic : outcome.report().diagnostics()) {
      String style = Outcome.isError(diagnostic) ? "problem failed" : "problem unknown";
      html.block(style, messages.of(diagnostic));
    }
  }

  private void summary() {
    List<MethodResult> methods = outcome.report().methods();
    if (methods.isEmpty()) {
      return;
    }
    html.add("<h2>Packages and classes</h2>\n<table class=\"counts\">\n<tr><th>Name<th>Methods");
    for (Verdict verdict : Verdict.values()) {
      html.add("<th>@@", verdict.key());
    }
    html.add("\n");
    group(methods, HtmlReport::packageOf)
        .forEach(
            (name, inPackage) -> {
              html.add("<tr class=\"package\"><td>@@", name.isEmpty() ? "(default package)" : name);
              counts(inPackage);
              group(inPackage, MethodResult::className).values().forEach(this::classRow);
            });
    html.add("<tr class=\"package\"><td>Total");
    counts(methods);
    html.add("</table>\n");
  }

  private void classRow(List<MethodResult> methods) {
    MethodResult first = methods.get(0);
    String name = first.className().substring(first.className().lastIndexOf('.') + 1);
    html.add("<tr><td class=\"class\"><a href=\"#@@\">@@</a>", listing.anchor(first.file()), name);
    counts(methods);
  }

  private void counts(List<MethodResult> methods) {
    Counts counts = Counts.of(methods);
    html.add("<td><div class=\"bar\">");
    for (Verdict verdict : Verdict.values()) {
      if (counts.get(verdict) > 0) {
        html.add("<i class=\"@@\" style=\"flex:@@\"></i>", verdict.key(), counts.get(verdict));
      }
    }
    html.add("</div>");
    for (Verdict verdict : Verdict.values()) {
      html.add(counts.get(verdict) == 0 ? "<td class=\"zero\">@@" : "<td>@@", counts.get(verdict));
    }
    html.add("\n");
  }

  private void problems() {
    if (!outcome.findings().isEmpty()) {
      html.add("<h2>Problems</h2>\n<table>\n<tr><th>Method<th>Kind<th>Basis<th>Problem\n");
      for (Finding finding : outcome.ranked()) {
        html.add(
            "<tr><td><a href=\"#@@\">@@</a><td>@@<td>@@<td>@@@@\n",
            listing.anchor(finding),
            Words.method(finding.method()),
            finding.problem().kind().key(),
            finding.problem().basis().key()
                + (finding.problem().isReproduced() ? ", reproduced" : ""),
            Words.message(finding.problem()),
            finding.known() ? " (in the baseline)" : "");
      }
      html.add("</table>\n");
    }
    if (!outcome.fixed().isEmpty()) {
      html.add("<h2>Fixed, so delete from the baseline</h2>\n");
      html.block("problem verified", outcome.fixed());
    }
  }

  private void assumptions() {
    List<Assumption> assumptions = outcome.assumptions();
    if (assumptions.isEmpty()) {
      return;
    }
    html.add("<h2>Assumed without proof</h2>\n<table>\n<tr><th>Place<th>Kind<th>Assumption\n");
    for (Assumption each : assumptions) {
      html.add(
          "<tr><td>@@<td>@@<td><code>@@</code>\n",
          sources.link(each.place().file(), each.place().line(), 0),
          each.kind().key(),
          each.subject());
    }
    html.add("</table>\n");
  }

  private void slowest() {
    List<MethodResult> slowest =
        outcome.report().methods().stream()
            .filter(method -> !method.cached() && method.verdict() != Verdict.SKIPPED)
            .sorted(Comparator.comparingLong(MethodResult::millis).reversed())
            .limit(SLOWEST)
            .toList();
    if (slowest.isEmpty()) {
      return;
    }
    html.add("<h2>Slowest methods</h2>\n<table>\n<tr><th>Method<th>Verdict<th>Time\n");
    for (MethodResult method : slowest) {
      html.add(
          "<tr><td><a href=\"#@@\">@@</a><td>@@<td class=\"number\">@@ ms\n",
          listing.anchor(method.file()),
          Words.method(method),
          method.verdict().key(),
          method.millis());
    }
    html.add("</table>\n");
  }

  private static String packageOf(MethodResult method) {
    return method.className().substring(0, Math.max(0, method.className().lastIndexOf('.')));
  }

  static Map<String, List<MethodResult>> group(
      List<MethodResult> methods, Function<MethodResult, String> key) {
    return methods.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }
}
