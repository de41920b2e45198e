package dev.bml.verifier.report;

import dev.bml.attributes.Span;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The source files of the HTML report, with verdicts and problems in place. */
final class HtmlListing {
  private static final Pattern JML = Pattern.compile("//@|/\\*@|@[\\s*]");

  private final Html html;
  private final Outcome outcome;
  private final Sources sources;
  private final Messages messages;
  private final HtmlRunChecks runChecks;
  private final Map<String, List<MethodResult>> files;
  private final Map<Object, String> anchors = new HashMap<>();

  HtmlListing(Html html, Outcome outcome, Sources sources, HtmlRunChecks runChecks) {
    this.html = html;
    this.outcome = outcome;
    this.sources = sources;
    this.messages = new Messages(sources, false);
    this.runChecks = runChecks;
    this.files = HtmlReport.group(outcome.report().methods(), MethodResult::file);
  }

  /** The id of a file's or a finding's element. */
  String anchor(Object target) {
    String next = "at" + anchors.size();
    return anchors.computeIfAbsent(target, unused -> next);
  }

  void write() {
    if (!files.isEmpty()) {
      html.add("<h2>Source</h2>\n");
    }
    files.forEach(this::file);
  }

  private void file(String name, List<MethodResult> methods) {
    boolean open = files.size() == 1 || methods.stream().anyMatch(each -> !each.verdict().passes());
    html.add(open ? "<details open>" : "<details>");
    html.add(
        "<summary>@@ <small>@@</small></summary>\n<div class=\"listing\" id=\"@@\">\n",
        sources.link(name, 0, 0),
        Counts.of(methods).line(),
        anchor(name));
    List<String> lines = sources.find(name).map(SourceFile::lines).orElse(List.of());
    Map<Integer, List<MethodResult>> verdicts = new HashMap<>();
    Map<Integer, List<Finding>> problems = new HashMap<>();
    List<Finding> elsewhere = new ArrayList<>();
    for (MethodResult method : methods) {
      boolean listed = method.line() >= 1 && method.line() <= lines.size();
      if (listed) {
        verdicts.computeIfAbsent(method.line(), line -> new ArrayList<>()).add(method);
      } else {
        html.add("<div class=\"line\"><b></b><code>@@</code>", Words.method(method));
        badge(method);
        html.add("</div>\n");
      }
      for (Finding finding : outcome.findings(method)) {
        Span span = sources.locate(finding.problem());
        if (span.file().equals(name) && sources.excerpt(span).isPresent()) {
          problems.computeIfAbsent(span.line(), line -> new ArrayList<>()).add(finding);
        } else if (listed) {
          elsewhere.add(finding);
        } else {
          problem(finding, false);
        }
      }
    }
    for (int line = 1; line <= lines.size(); line++) {
      line(
          name,
          line,
          lines.get(line - 1),
          verdicts.getOrDefault(line, List.of()),
          problems.getOrDefault(line, List.of()));
    }
    elsewhere.forEach(finding -> problem(finding, false));
    html.add("</div>\n</details>\n");
  }

  private void line(
      String file, int number, String text, List<MethodResult> methods, List<Finding> findings) {
    Optional<Excerpt> marked =
        findings.stream()
            .findFirst()
            .flatMap(first -> sources.excerpt(sources.locate(first.problem())));
    if (marked.isPresent()) {
      html.add(
          "<div class=\"line @@\"><b>@@</b><code>@@<mark>@@</mark>@@</code>",
          style(findings.get(0)),
          number,
          Excerpt.visible(marked.get().before()),
          Excerpt.visible(marked.get().marked()),
          Excerpt.visible(marked.get().after()));
    } else {
      boolean jml = JML.matcher(text.stripLeading()).lookingAt();
      html.add(
          jml
              ? "<div class=\"line jml\"><b>@@</b><code>@@</code>"
              : "<div class=\"line\"><b>@@</b><code>@@</code>",
          number,
          Excerpt.visible(text));
    }
    runChecks.marks(file, number);
    methods.forEach(this::badge);
    html.add("</div>\n");
    findings.forEach(finding -> problem(finding, true));
  }

  private void badge(MethodResult method) {
    html.add(
        "<span class=\"badge @@\" title=\"@@\">@@: @@</span>",
        method.verdict().key(),
        Words.method(method),
        method.method(),
        method.verdict().key());
  }

  private void problem(Finding finding, boolean inPlace) {
    Problem problem = finding.problem();
    Problem.ClauseText clause = problem.clause();
    html.add("<pre class=\"problem @@\" id=\"@@\">", style(finding), anchor(finding));
    if (!inPlace) {
      html.add("@@: ", sources.link(sources.locate(problem)));
    }
    html.add("<strong>@@</strong> [@@]\n", Words.message(problem), problem.kind().key());
    if (clause != null) {
      html.add("  clause at @@: @@\n", sources.link(clause.span()), clause.text());
    }
    messages.details(finding).forEach(line -> html.add("@@\n", line));
    html.add("</pre>\n");
  }

  private static String style(Finding finding) {
    return finding.problem().open() ? Verdict.UNKNOWN.key() : finding.method().verdict().key();
  }
}
