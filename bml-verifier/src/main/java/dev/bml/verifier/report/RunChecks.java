package dev.bml.verifier.report;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the run-time checks saw while the tests ran. A violation or an error closes the gate,
 * whatever its options say about proofs.
 *
 * @param clauses in the order of their files and lines, with each conjunct apart
 * @param violations those that no test expected
 * @param errors for the classes that could not be given their checks
 * @param warnings what went unchecked, a sentence each
 */
public record RunChecks(
    List<Clause> clauses,
    List<Diagnostic> violations,
    List<Diagnostic> errors,
    List<String> warnings) {
  public RunChecks {
    clauses = List.copyOf(clauses);
    violations = List.copyOf(violations);
    errors = List.copyOf(errors);
    warnings = List.copyOf(warnings);
  }

  /** What the tests made of a clause. */
  public enum Use {
    EXERCISED,
    NEVER_EVALUATED,
    NOT_EXECUTABLE;

    String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * A clause, with its keyword.
   *
   * @param reason why it is not executable, or else empty
   */
  public record Clause(Span span, String text, Use use, String reason) {
    String described() {
      return reason.isEmpty() ? text : text + " (" + reason + ")";
    }
  }

  /** Why the runs do not pass, a sentence each; none if they do. */
  public List<String> refusals() {
    List<String> refusals = new ArrayList<>();
    if (!violations.isEmpty()) {
      refusals.add(
          Words.count(violations.size(), "contract violation", "contract violations")
              + " in the tests.");
    }
    if (!errors.isEmpty()) {
      refusals.add(
          Words.count(errors.size(), "class", "classes") + " could not be checked in the tests.");
    }
    return refusals;
  }

  /** The errors, then the violations, each once. */
  List<Diagnostic> failures() {
    List<Diagnostic> all = new ArrayList<>(errors);
    all.addAll(violations);
    return all.stream().distinct().toList();
  }

  static List<Clause> having(Use use, List<Clause> clauses) {
    return clauses.stream().filter(clause -> clause.use() == use).toList();
  }

  /** Such as "Clauses in the tests: 9 exercised, 2 never evaluated, 1 not executable". */
  String line() {
    List<String> counts = new ArrayList<>();
    for (Use use : Use.values()) {
      counts.add(having(use, clauses).size() + " " + use.words());
    }
    return "Clauses in the tests: " + String.join(", ", counts);
  }
}
