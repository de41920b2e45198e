package dev.bml.verifier.json;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Diagnostic.Severity;
import dev.bml.attributes.Span;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Basis;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Reproduction;
import dev.bml.verifier.result.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Results as JSON, losing nothing. */
public final class ResultCodec {
  private ResultCodec() {}

  public static Json toJson(MethodResult result, Predicate<Problem> known) {
    Function<List<Problem>, List<Json>> listed =
        problems ->
            problems.stream()
                .map(problem -> toJson(problem).withIf(known.test(problem), "baseline", true))
                .toList();
    List<Json> assumptions = result.assumptions().stream().map(ResultCodec::toJson).toList();
    return Json.of("class", result.className())
        .with("method", result.method())
        .with("descriptor", result.descriptor())
        .with("file", result.file())
        .with("line", result.line())
        .with("verdict", result.verdict().key())
        .with("problems", listed.apply(result.problems()))
        .withIf(!result.followUps().isEmpty(), "followUps", listed.apply(result.followUps()))
        .withIf(result.search() == MethodResult.Search.FIRST_PROBLEMS, "firstProblems", true)
        .withIf(result.search() == MethodResult.Search.CUT_SHORT, "cutShort", true)
        .withIf(!assumptions.isEmpty(), "assumptions", assumptions)
        .withIf(!result.inferred().isEmpty(), "inferred", result.inferred())
        .with("millis", result.millis())
        .withIf(result.cached(), "cached", true);
  }

  private static Json toJson(Problem problem) {
    Json json = Json.of("kind", problem.kind().key());
    addPlace(json, problem.place()).with("message", problem.message());
    Problem.ClauseText clause = problem.clause();
    if (clause != null) {
      json.with("clause", toJson(clause.span()).with("text", clause.text()));
    }
    Json values = new Json();
    problem.counterexample().forEach(values::with);
    List<Json> branches =
        problem.branches().stream()
            .map(branch -> Json.of("line", branch.line()).with("text", branch.text()))
            .toList();
    json.withIf(problem.open(), "open", true)
        .with("basis", problem.basis().key())
        .with("counterexample", values)
        .withIf(!branches.isEmpty(), "branches", branches)
        .withIf(!problem.notes().isEmpty(), "notes", problem.notes())
        .withIf(!problem.help().isEmpty(), "help", problem.help());
    Reproduction run = problem.reproduced();
    return run == null ? json : json.with("reproduced", toJson(run));
  }

  public static Json toJson(Reproduction run) {
    Json values = new Json();
    run.values().forEach(values::with);
    Json json = Json.of("outcome", run.outcome().key());
    return run.outcome() != Reproduction.Outcome.REPRODUCED
        ? json.with("reason", run.detail())
        : json.with("values", values)
            .with("asShown", run.asShown())
            .with("failure", run.detail())
            .withIf(!run.test().isEmpty(), "test", run.test());
  }

  private static Reproduction reproduction(Json json) {
    return new Reproduction(
        json.constant("outcome", Reproduction.Outcome.values(), Reproduction.Outcome::key),
        values(json.object("values")),
        json.flag("asShown"),
        json.stringOrEmpty(json.has("failure") ? "failure" : "reason"),
        json.stringOrEmpty("test"));
  }

  private static Map<String, String> values(Json json) {
    Map<String, String> values = new LinkedHashMap<>();
    json.keys().forEach(name -> values.put(name, json.string(name)));
    return values;
  }

  private static Json toJson(Assumption assumption) {
    Json json = Json.of("kind", assumption.kind().key()).with("subject", assumption.subject());
    return addPlace(json, assumption.place());
  }

  private static Json toJson(Span span) {
    return Json.of("file", span.file())
        .with("line", span.line())
        .with("column", span.column())
        .with("length", span.length());
  }

  private static Json addPlace(Json json, Place place) {
    return json.with("file", place.file())
        .with("line", place.line())
        .withIf(place.column() != 0, "column", place.column())
        .withIf(!place.token().isEmpty(), "token", place.token())
        .withIf(place.occurrence() != 0, "occurrence", place.occurrence());
  }

  public static MethodResult fromJson(Json json) {
    return new MethodResult(
        json.string("class"),
        json.string("method"),
        json.string("descriptor"),
        json.stringOrEmpty("file"),
        json.integer("line"),
        json.constant("verdict", Verdict.values(), Verdict::key),
        json.list("problems", Json.class).stream().map(ResultCodec::problem).toList(),
        json.list("assumptions", Json.class).stream().map(ResultCodec::assumption).toList(),
        json.list("inferred", String.class),
        json.number("millis"),
        json.flag("cached"),
        json.list("followUps", Json.class).stream().map(ResultCodec::problem).toList(),
        search(json));
  }

  private static MethodResult.Search search(Json json) {
    if (json.flag("cutShort")) {
      return MethodResult.Search.CUT_SHORT;
    }
    return json.flag("firstProblems")
        ? MethodResult.Search.FIRST_PROBLEMS
        : MethodResult.Search.WHOLE;
  }

  private static Problem problem(Json json) {

    Json clause = json.object("clause");
    ProblemKind kind = json.constant("kind", ProblemKind.values(), ProblemKind::key);
    return new Problem(
        kind,
        place(json),
        json.string("message"),
        json.has("clause") ? new Problem.ClauseText(span(clause), clause.string("text")) : null,
        json.flag("open"),
        values(json.object("counterexample")),
        json.list("branches", Json.class).stream()
            .map(branch -> new Problem.Branch(branch.integer("line"), branch.string("text")))
            .toList(),
        json.list("notes", String.class),
        json.stringOrEmpty("help"),
        json.has("basis")
            ? json.constant("basis", Basis.values(), Basis::key)
            : Basis.withoutRun(kind, json.flag("open")),
        json.has("reproduced") ? reproduction(json.object("reproduced")) : null);
  }

  private static Assumption assumption(Json json) {
    return new Assumption(
        json.constant("kind", Assumption.Kind.values(), Assumption.Kind::key),
        json.string("subject"),
        place(json));
  }

  private static Span span(Json json) {
    return new Span(
        json.string("file"), json.integer("line"), json.integer("column"), json.integer("length"));
  }

  private static Place place(Json json) {
    return new Place(
        json.string("file"),
        json.integer("line"),
        json.integer("column"),
        json.stringOrEmpty("token"),
        json.integer("occurrence"));
  }

  public static List<Json> diagnostics(Report report, Severity severity) {
    return report.diagnostics().stream()
        .filter(each -> each.severity() == severity)
        .map(
            each ->
                toJson(new Span(each.file(), each.line(), each.column(), each.length()))
                    .with("message", each.message()))
        .toList();
  }

  private static Diagnostic diagnostic(Severity severity, Json json) {
    return Diagnostic.at(severity, span(json), json.string("message"));
  }

  /** The report alone, without the gate's decision on it. */
  public static Json toJson(Report report) {
    return Json.of("errors", diagnostics(report, Severity.ERROR))
        .with("warnings", diagnostics(report, Severity.WARNING))
        .with(
            "methods",
            report.methods().stream().map(method -> toJson(method, problem -> false)).toList())
        .with("outOfScope", report.outOfScope());
  }

  /** Reads that, or a whole JSON report. */
  public static Report report(Json json) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    json.list("errors", Json.class)
        .forEach(each -> diagnostics.add(diagnostic(Severity.ERROR, each)));
    json.list("warnings", Json.class)
        .forEach(each -> diagnostics.add(diagnostic(Severity.WARNING, each)));
    return new Report(
        diagnostics,
        json.list("methods", Json.class).stream().map(ResultCodec::fromJson).toList(),
        json.list("outOfScope", String.class));
  }
}
