package dev.bml.verifier.report;

import dev.bml.verifier.report.RunChecks.Clause;
import dev.bml.verifier.report.RunChecks.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Shows in the HTML report which clauses the tests exercised, in a section and in the source. */
final class HtmlRunChecks {
  private final Html html;
  private final Outcome outcome;
  private final Sources sources;
  private final Map<String, List<Clause>> files = new TreeMap<>();

  HtmlRunChecks(Html html, Outcome outcome, Sources sources) {
    this.html = html;
    this.outcome = outcome;
    this.sources = sources;
    for (Clause clause : outcome.runChecks().map(RunChecks::clauses).orElse(List.of())) {
      files.computeIfAbsent(clause.span().file(), file -> new ArrayList<>()).add(clause);
    }
  }

  void section() {
    outcome.runChecks().ifPresent(this::section);
  }

  private void section(RunChecks checks) {
    html.add("<h2>Contracts in the tests</h2>\n");
    Messages messages = new Messages(sources, false);
    checks.failures().forEach(failure -> html.block("problem failed", messages.of(failure)));
    html.add("<table class=\"counts\">\n<tr><th>File<th>Clauses");
    for (Use use : Use.values()) {
      html.add("<th>@@", use.words());
    }
    html.add("\n");
    files.forEach(
        (file, clauses) -> {
          html.add("<tr><td>@@", sources.link(file, 0, 0));
          counts(clauses);
        });
    html.add("<tr class=\"package\"><td>Total");
    counts(checks.clauses());
    html.add("</table>\n");
    list(Use.NEVER_EVALUATED, checks);
    list(Use.NOT_EXECUTABLE, checks);
  }

  private void counts(List<Clause> clauses) {
    html.add("<td><div class=\"bar\">");
    for (Use use : Use.values()) {
      int count = RunChecks.having(use, clauses).size();
      if (count > 0) {
        html.add("<i class=\"@@\" style=\"flex:@@\"></i>", style(use), count);
      }
    }
    html.add("</div>");
    for (Use use : Use.values()) {
      int count = RunChecks.having(use, clauses).size();
      html.add(count == 0 ? "<td class=\"zero\">@@" : "<td>@@", count);
    }
    html.add("\n");
  }

  private void list(Use use, RunChecks checks) {
    List<Clause> clauses = RunChecks.having(use, checks.clauses());
    if (clauses.isEmpty()) {
      return;
    }
    html.add("<details><summary>@@ @@</summary>\n<table>\n", clauses.size(), use.words());
    for (Clause clause : clauses) {
      html.add(
          "<tr><td>@@<td><code>@@</code><td>@@\n",
          sources.link(clause.span()),
          clause.text(),
          clause.reason());
    }
    html.add("</table>\n</details>\n");
  }

  /** The marks for the clauses that begin on a line of source. */
  void marks(String file, int line) {
    List<Clause> here =
        files.getOrDefault(file, List.of()).stream()
            .filter(clause -> clause.span().line() == line)
            .toList();
    for (Use use : Use.values()) {
      List<Clause> clauses = RunChecks.having(use, here);
      if (!clauses.isEmpty()) {
        html.add(
            "<span class=\"badge use @@\" title=\"@@\">@@@@</span>",
            style(use),
            clauses.stream().map(Clause::described).collect(Collectors.joining("; ")),
            clauses.size() == here.size() ? "" : clauses.size() + " ",
            use.words());
      }
    }
  }

  private static String style(Use use) {
    return use.words().replace(' ', '-');
  }
}
