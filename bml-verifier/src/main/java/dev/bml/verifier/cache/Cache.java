package dev.bml.verifier.cache;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.cache.Fingerprint;
import dev.bml.attributes.cache.Shelf;
import dev.bml.verifier.json.Json;
import dev.bml.verifier.json.ResultCodec;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Shard;
import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Outcome;
import dev.bml.verifier.solver.SolverPool;
import dev.bml.verifier.solver.Wire;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run's use of a cache folder. If no input changed, the whole report is at hand. Otherwise each
 * method is translated again, and only queries that were never asked reach the solver.
 */
public final class Cache {
  /** A resource of each jar, beyond the solver's, that has a say in a verdict. */
  private static final List<String> CODE =
      List.of(
          "dev/bml/attributes/Specification.class",
          "dev/bml/verifier/program/Program.class",
          "dev/bml/jdk/specs/java/lang/Object.bml",
          "org/objectweb/asm/ClassReader.class",
          "org/objectweb/asm/tree/ClassNode.class",
          "org/objectweb/asm/tree/analysis/Analyzer.class");

  private final Path folder;
  private final List<Path> locations;
  private final List<String> settings;
  private final String tool;
  private final String content;
  private final Shelf reports;
  private final Set<Diagnostic> warnings = ConcurrentHashMap.newKeySet();
  private @Nullable Answers answers;
  private volatile boolean repeatable = true;

  /**
   * Reads the inputs for their content.
   *
   * @param locations every jar, folder and file in which a class is looked for
   * @param settings every other option that can change the report
   */
  public Cache(Path folder, List<Path> locations, List<String> settings) throws IOException {
    this.folder = folder;
    this.locations = locations;
    this.settings = settings;
    this.reports = new Shelf(folder, "report");
    this.tool =
        new Fingerprint()
            .addTool(Stream.concat(SolverPool.CODE.stream(), CODE.stream()).toList())
            .finish();
    this.content = content();
  }

  private String content() throws IOException {
    return new Fingerprint().add(tool).add(settings).addClasses(locations).finish();
  }

  /** A diagnostic may name a path, and then the report serves only the same paths. */
  private String keyInPlace() {
    return new Fingerprint()
        .add(content)
        .add(locations.stream().map(Path::toString).toList())
        .finish();
  }

  /** The report of an earlier run on the same content. */
  public Optional<Report> report() {
    return report(content).or(() -> report(keyInPlace()));
  }

  private Optional<Report> report(String key) {
    reports.touch(key);
    return reports.get(key).map(Json::parse).map(ResultCodec::report);
  }

  /** Judges a method with a solver that knows the earlier answers. */
  public MethodResult judge(String method, Solver solver, Function<Solver, MethodResult> judge) {
    Answers known = answers();
    List<String> keys = new ArrayList<>();
    MethodResult result =
        judge.apply(
            query -> {
              String key = key(query);
              keys.add(key);
              Answer answer = known.get(key);
              return answer != null ? answer : ask(solver, query, key);
            });
    // A method may need no query, and is new all the same to a run that has not seen it.
    String seen = new Fingerprint().add(tool).add(method).add(keys).finish();
    keys.add(seen);
    if (known.get(seen) == null) {
      known.put(seen, Answer.of(Outcome.UNKNOWN));
    }
    writing(known::saveIfDue);
    return keys.stream().allMatch(known::isEarlier) ? result.asCached() : result;
  }

  private Answer ask(Solver solver, Solver.Query query, String key) {
    boolean settled = false;
    try {
      Answer answer = solver.check(query);
      settled = answer.outcome() != Outcome.ABORTED;
      return settled ? answers().put(key, answer) : answer;
    } finally {
      if (!settled) {
        repeatable = false;
      }
    }
  }

  private String key(Solver.Query query) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(query.script().text().length() + 256);
    try {
      Wire.write(new DataOutputStream(bytes), query);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Fingerprint().add(tool).add(bytes.toByteArray()).finish();
  }

  private synchronized Answers answers() {
    if (answers == null) {
      answers = new Answers(new Shelf(folder, "answers"));
    }
    return answers;
  }

  /** Stores the solver's answers but no report, and returns a warning as {@link #save} does. */
  public List<Diagnostic> saveAnswers() {
    writing(answers()::save);
    return warnings.stream().limit(1).toList();
  }

  /** Stores what the run found, and returns a warning if the folder cannot be written. */
  public List<Diagnostic> save(Report report) {
    writing(answers()::save);
    List<Diagnostic> about =
        report.diagnostics().stream().filter(each -> !Shard.isNotice(each)).toList();
    if (repeatable
        && about.stream().noneMatch(each -> each.severity() == Diagnostic.Severity.ERROR)
        && isUnchanged()) {
      Report cached =
          new Report(
              report.diagnostics(),
              report.methods().stream().map(MethodResult::asCached).toList(),
              report.outOfScope());
      writing(
          () ->
              reports.put(
                  about.isEmpty() ? content : keyInPlace(),
                  ResultCodec.toJson(cached).text().getBytes(StandardCharsets.UTF_8)));
    }
    return warnings.stream().limit(1).toList();
  }

  /** Another build may have written a class meanwhile, and the report be of neither state. */
  private boolean isUnchanged() {
    try {
      return content().equals(content);
    } catch (IOException e) {
      return false;
    }
  }

  private void writing(Runnable write) {
    try {
      write.run();
    } catch (BadInputException e) {
      warnings.add(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              folder.toString(),
              0,
              0,
              0,
              "the cache " + e.getMessage()));
    }
  }
}
