package dev.bml.verifier.report;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Diagnostic.Severity;
import dev.bml.verifier.json.Json;
import dev.bml.verifier.json.ResultCodec;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Shard;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The report for programs. It can be read back, and several can be merged. */
public final class JsonReport {
  private static final int VERSION = 1;

  private JsonReport() {}

  /** What a JSON report holds apart from the gate's decision, which is made anew. */
  public record Contents(Report report, int spacedComments) {}

  public static String render(Outcome outcome) {
    Json summary = new Json();
    for (Verdict verdict : Verdict.values()) {
      summary.with(verdict.key(), outcome.counts().get(verdict));
    }
    return Json.of("version", VERSION)
        .with("status", outcome.status().key())
        .with("refusals", outcome.refusals())
        .with(
            "summary",
            summary
                .with("spacedComments", outcome.spacedComments())
                .with("outOfScope", outcome.report().outOfScope().size()))
        .with("errors", ResultCodec.diagnostics(outcome.report(), Severity.ERROR))
        .with("warnings", ResultCodec.diagnostics(outcome.report(), Severity.WARNING))
        .with(
            "methods",
            outcome.report().methods().stream().map(each -> method(outcome, each)).toList())
        .withIf(
            !outcome.report().outOfScope().isEmpty(), "outOfScope", outcome.report().outOfScope())
        .withIf(outcome.hasBaseline(), "fixed", outcome.fixed())
        .text();
  }

  /** The report alone, for a cache. */
  public static byte[] encode(Report report) {
    return render(Gate.DEFAULT.judge(report, 0)).getBytes(StandardCharsets.UTF_8);
  }

  /** Reads what {@link #encode} wrote. */
  public static Report decode(byte[] bytes) {
    return contents(Json.parse(bytes)).report();
  }

  private static Json method(Outcome outcome, MethodResult method) {
    List<Problem> known =
        outcome.findings(method).stream().filter(Finding::known).map(Finding::problem).toList();
    return ResultCodec.toJson(method, known::contains);
  }

  /** Throws {@link BadInputException} if the file is missing, damaged or of a newer version. */
  public static Contents read(Path file) {
    try {
      return contents(Json.parse(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw FileErrors.of(file, "cannot read the report", e);
    } catch (Json.MalformedException e) {
      throw new BadInputException(file.toString(), "not a JSON report of bml: " + e.getMessage());
    }
  }

  private static Contents contents(Json json) {
    if (json.number("version") != VERSION || !json.has("methods")) {
      throw new Json.MalformedException("expected \"version\": " + VERSION + " and \"methods\"");
    }
    return new Contents(ResultCodec.report(json), json.object("summary").integer("spacedComments"));
  }

  /** Joins reports on parts of one code base. Where two overlap, the worse verdict stands. */
  public static Contents merge(List<Contents> parts) {
    Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    Map<List<String>, MethodResult> methods = new HashMap<>();
    int spacedComments = 0;
    for (Contents part : parts) {
      diagnostics.addAll(part.report().diagnostics());
      // Each part compiled all the sources, so each has the whole count.
      spacedComments = Math.max(spacedComments, part.spacedComments());
      for (MethodResult method : part.report().methods()) {
        methods.merge(
            List.of(method.className(), method.method(), method.descriptor(), method.file()),
            method,
            (first, second) -> weight(second) > weight(first) ? second : first);
      }
    }
    List<MethodResult> ordered =
        methods.values().stream()
            .sorted(
                Comparator.comparing(MethodResult::className)
                    .thenComparingInt(MethodResult::line)
                    .thenComparing(MethodResult::method)
                    .thenComparing(MethodResult::descriptor))
            .toList();
    List<String> outOfScope =
        parts.stream()
            .flatMap(part -> part.report().outOfScope().stream())
            .distinct()
            .sorted()
            .toList();
    return new Contents(new Report(Shard.join(diagnostics), ordered, outOfScope), spacedComments);
  }

  private static int weight(MethodResult method) {
    return switch (method.verdict()) {
      case SKIPPED -> 0;
      case VERIFIED -> 1;
      case UNSUPPORTED -> 2;
      case UNKNOWN -> 3;
      case FAILED -> 4;
    };
  }
}
