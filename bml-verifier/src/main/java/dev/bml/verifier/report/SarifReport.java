package dev.bml.verifier.report;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Span;
import dev.bml.verifier.json.Json;
import dev.bml.verifier.json.ResultCodec;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Reproduction;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The report in SARIF 2.1.0, for code scanning. Paths are relative to the repository. */
public final class SarifReport {
  private static final String INPUT_RULE = "input";

  private final Outcome outcome;
  private final Sources sources;

  private SarifReport(Outcome outcome, Sources sources) {
    this.outcome = outcome;
    this.sources = sources;
  }

  public static String render(Outcome outcome, Sources sources) {
    return Json.of("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
        .with("version", "2.1.0")
        .with("runs", List.of(new SarifReport(outcome, sources).run()))
        .text();
  }

  private Json run() {
    List<Json> results = new ArrayList<>();
    outcome.report().diagnostics().forEach(diagnostic -> results.add(result(diagnostic)));
    outcome.ranked().forEach(finding -> results.add(result(finding)));
    List<Json> rules =
        results.stream()
            .map(result -> result.string("ruleId"))
            .distinct()
            .sorted()
            .map(SarifReport::rule)
            .toList();
    String version = SarifReport.class.getPackage().getImplementationVersion();
    Json driver = Json.of("name", "bml");
    if (version != null) {
      driver.with("version", version);
    }
    List<Json> notifications = new ArrayList<>();
    outcome.refusals().forEach(text -> notifications.add(notification("error", text)));
    outcome.warnings().forEach(text -> notifications.add(notification("warning", text)));
    outcome.notes().forEach(text -> notifications.add(notification("note", text)));
    notifications.add(notification("note", outcome.counts().line()));
    Json invocation =
        Json.of("executionSuccessful", outcome.status() != Outcome.Status.BAD_INPUT)
            .with("toolExecutionNotifications", notifications);
    return Json.of("tool", Json.of("driver", driver.with("rules", rules)))
        .with("invocations", List.of(invocation))
        .with("columnKind", "utf16CodeUnits")
        .with("results", results);
  }

  private static Json rule(String id) {
    String text = id.equals(INPUT_RULE) ? "A fault in a source or class file" : "Not proved: " + id;
    return Json.of("id", id).with("shortDescription", message(text));
  }

  private static Json notification(String level, String text) {
    return Json.of("level", level).with("message", message(text));
  }

  private Json result(Diagnostic each) {
    Span span = new Span(each.file(), each.line(), each.column(), each.length());
    return Json.of("ruleId", INPUT_RULE)
        .with("level", Outcome.isError(each) ? "error" : "warning")
        .with("message", message(each.message()))
        .withIf(!each.file().isEmpty(), "locations", List.of(location(span)));
  }

  private Json result(Finding finding) {
    Problem problem = finding.problem();
    Problem.ClauseText clause = problem.clause();
    List<String> text = new ArrayList<>(List.of(Words.message(problem)));
    if (clause != null) {
      text.add("  clause: " + clause.text());
    }
    text.addAll(new Messages(sources, false).details(finding));
    Json method =
        Json.of("fullyQualifiedName", Words.method(finding.method())).with("kind", "function");
    Json result =
        Json.of("ruleId", problem.kind().key())
            .with("level", outcome.blocks(finding) ? "error" : "warning")
            .with("message", message(String.join("\n", text)))
            .with(
                "locations",
                List.of(
                    location(sources.locate(problem)).with("logicalLocations", List.of(method))))
            .with("properties", properties(problem))
            .withIf(outcome.hasBaseline(), "baselineState", finding.known() ? "unchanged" : "new");
    if (clause != null) {
      result.with(
          "relatedLocations",
          List.of(location(clause.span()).with("message", message(clause.text()))));
    }
    return result;
  }

  private static Json properties(Problem problem) {
    Json properties = Json.of("basis", problem.basis().key());
    Reproduction run = problem.reproduced();
    return run == null ? properties : properties.with("reproduced", ResultCodec.toJson(run));
  }

  private Json location(Span span) {
    String uri =
        URLEncoder.encode(sources.repositoryPath(span.file()), StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/");
    Json region =
        Json.of("startLine", span.line())
            .withIf(span.column() > 0, "startColumn", span.column())
            .withIf(
                span.column() > 0 && span.length() > 0, "endColumn", span.column() + span.length());
    return Json.of(
        "physicalLocation",
        Json.of("artifactLocation", Json.of("uri", uri)).withIf(span.line() > 0, "region", region));
  }

  /** In a SARIF message, braces make a placeholder and {@code [a](b)} makes a link. */
  private static Json message(String text) {
    return Json.of("text", text.replace("{", "{{").replace("}", "}}").replace("](", "] ("));
  }
}
