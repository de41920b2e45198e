package dev.bml.engine;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Span;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.runtime.instrument.Offline;
import dev.bml.runtime.instrument.Settings;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.runtime.record.Runs;
import dev.bml.verifier.Options;
import dev.bml.verifier.report.FileErrors;
import dev.bml.verifier.report.RunChecks;
import dev.bml.verifier.report.RunChecks.Use;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The journals that checked JVMs have left in a folder. Its methods throw on a damaged one. */
public record RecordedRuns(Path folder) {
  private static final Pattern PLACED = Pattern.compile("([^\\n]*?):(\\d{1,9}): ((?s).*)");
  private static final Comparator<ClauseKey> IN_SOURCE_ORDER =
      Comparator.comparing(ClauseKey::file)
          .thenComparingInt(ClauseKey::line)
          .thenComparingInt(ClauseKey::column)
          .thenComparing(ClauseKey::text);

  /** Whether any JVM has run with its checks on. */
  public boolean exist() {
    try {
      return Runs.exist(folder);
    } catch (IOException e) {
      throw FileErrors.of(folder, "cannot read the records", e);
    }
  }

  /**
   * Holds the journals against all clauses of the verifier's inputs.
   *
   * @param warnings what the front end knows to have gone unchecked
   */
  public RunChecks read(Options verifier, List<String> warnings) {
    Offline.Result listed;
    try (ClassPath path =
        ClassPath.open(
            verifier.inputs(),
            verifier.classPath(),
            resource -> Optional.empty(),
            verifier.jdk().orElse(null))) {
      listed = Offline.list(path, Settings.DEFAULT);
    }
    Map<ClauseKey, String> reasons = new HashMap<>();
    listed.listing().notExecuted().forEach(each -> reasons.put(each.clause(), each.reason()));
    List<String> all = new ArrayList<>(warnings);
    listed.diagnostics().stream()
        .filter(Reports::isError)
        .map(each -> "The clauses of " + each.file() + " are not counted: " + each.message())
        .forEach(all::add);
    return read(listed.listing().all(), reasons, all);
  }

  /** For a module that has tests but no classes of its own. */
  public RunChecks read(List<String> warnings) {
    return read(Set.of(), new HashMap<>(), warnings);
  }

  private RunChecks read(
      Set<ClauseKey> own, Map<ClauseKey, String> reasons, List<String> warnings) {
    Runs runs = runs();
    runs.notExecuted().forEach(each -> reasons.putIfAbsent(each.clause(), each.reason()));
    Set<String> files = own.stream().map(ClauseKey::file).collect(Collectors.toSet());
    // A dependency's clauses are its own build's to count, but none may go unchecked in silence.
    List<RunChecks.Clause> clauses =
        Stream.of(
                own.stream(),
                reasons.keySet().stream(),
                runs.exercised().stream().filter(key -> files.contains(key.file())))
            .flatMap(keys -> keys)
            .distinct()
            .sorted(IN_SOURCE_ORDER)
            .map(key -> clause(key, reasons.getOrDefault(key, ""), runs))
            .toList();
    return new RunChecks(
        clauses,
        runs.violations().stream().map(RecordedRuns::violation).toList(),
        runs.errors().stream().map(message -> Diagnostic.error("", message)).toList(),
        warnings);
  }

  /** A clause that had no answer even once does not count as exercised. */
  private static RunChecks.Clause clause(ClauseKey key, String reason, Runs runs) {
    Use use =
        !reason.isEmpty()
            ? Use.NOT_EXECUTABLE
            : runs.exercised().contains(key) ? Use.EXERCISED : Use.NEVER_EVALUATED;
    return new RunChecks.Clause(
        new Span(key.file(), key.line(), key.column(), 0), key.text(), use, reason);
  }

  private static Diagnostic violation(String message) {
    Matcher placed = PLACED.matcher(message);
    return placed.matches()
        ? Diagnostic.at(
            Diagnostic.Severity.ERROR,
            new Span(placed.group(1), Integer.parseInt(placed.group(2)), 0, 0),
            placed.group(3))
        : Diagnostic.error("", message);
  }

  private Runs runs() {
    try {
      return Runs.read(folder);
    } catch (IOException e) {
      throw new BadInputException(folder.toString(), "cannot read the records: " + e.getMessage());
    }
  }
}
