package dev.bml.verifier.report;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Span;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Verdict;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A method's result as JSON, losing nothing: an entry of the report's {@code methods}. */
public final class MethodResultCodec {
  private MethodResultCodec() {}

  public static byte[] encode(MethodResult result) {
    return toJson(result, problem -> false).text().getBytes(StandardCharsets.UTF_8);
  }

  /** Throws {@link BadInputException} if the bytes are not such an entry. */
  public static MethodResult decode(String origin, byte[] bytes) {
    try {
      return fromJson(Json.parse(bytes));
    } catch (Json.MalformedException e) {
      throw new BadInputException(origin, "not a method's result: " + e.getMessage());
    }
  }

  static Json toJson(MethodResult result, Predicate<Problem> known) {
    Function<List<Problem>, List<Json>> listed =
        problems ->
            problems.stream()
                .map(problem -> toJson(problem).withIf(known.test(problem), "baseline", true))
                .toList();
    List<Json> assumptions = result.assumptions().stream().map(MethodResultCodec::toJson).toList();
    return Json.of("class", result.className())
        .with("method", result.method())
        .with("descriptor", result.descriptor())
        .with("file", result.file())
        .with("line", result.line())
        .with("verdict", result.verdict().key())
        .with("problems", listed.apply(result.problems()))
        .withIf(!result.followUps().isEmpty(), "followUps", listed.apply(result.followUps()))
        .withIf(result.cutShort(), "cutShort", true)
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
    return json.withIf(problem.open(), "open", true)
        .with("counterexample", values)
        .withIf(!branches.isEmpty(), "branches", branches)
        .withIf(!problem.notes().isEmpty(), "notes", problem.notes())
        .withIf(!problem.help().isEmpty(), "help", problem.help());
  }

  private static Json toJson(Assumption assumption) {
    Json json = Json.of("kind", assumption.kind().key()).with("subject", assumption.subject());
    return addPlace(json, assumption.place());
  }

  static Json toJson(Span span) {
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

  static MethodResult fromJson(Json json) {
    return new MethodResult(
        json.string("class"),
        json.string("method"),
        json.string("descriptor"),
        json.stringOrEmpty("file"),
        json.integer("line"),
        json.constant("verdict", Verdict.values(), Verdict::key),
        json.list("problems", Json.class).stream().map(MethodResultCodec::problem).toList(),
        json.list("assumptions", Json.class).stream().map(MethodResultCodec::assumption).toList(),
        json.list("inferred", String.class),
        json.number("millis"),
        json.flag("cached"),
        json.list("followUps", Json.class).stream().map(MethodResultCodec::problem).toList(),
        json.flag("cutShort"));
  }

  private static Problem problem(Json json) {
    Json values = json.object("counterexample");
    Map<String, String> counterexample = new LinkedHashMap<>();
    values.keys().forEach(name -> counterexample.put(name, values.string(name)));
    Json clause = json.object("clause");
    return new Problem(
        json.constant("kind", ProblemKind.values(), ProblemKind::key),
        place(json),
        json.string("message"),
        json.has("clause") ? new Problem.ClauseText(span(clause), clause.string("text")) : null,
        json.flag("open"),
        counterexample,
        json.list("branches", Json.class).stream()
            .map(branch -> new Problem.Branch(branch.integer("line"), branch.string("text")))
            .toList(),
        json.list("notes", String.class),
        json.stringOrEmpty("help"));
  }

  private static Assumption assumption(Json json) {
    return new Assumption(
        json.constant("kind", Assumption.Kind.values(), Assumption.Kind::key),
        json.string("subject"),
        place(json));
  }

  static Span span(Json json) {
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
}
