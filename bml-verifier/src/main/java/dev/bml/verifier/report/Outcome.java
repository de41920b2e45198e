package dev.bml.verifier.report;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A report with the gate's decision on it. Every format shows one of these. */
public final class Outcome {
  private final Gate gate;
  private final Report report;
  private final int spacedComments;
  private final List<Finding> findings;
  private final List<String> fixed;
  private final Counts counts;
  private final Map<MethodResult, List<Finding>> byMethod = new HashMap<>();
  private final @Nullable RunChecks runChecks;

  Outcome(
      Gate gate, Report report, int spacedComments, List<Finding> findings, List<String> fixed) {
    this(gate, report, spacedComments, findings, fixed, null);
  }

  private Outcome(
      Gate gate,
      Report report,
      int spacedComments,
      List<Finding> findings,
      List<String> fixed,
      @Nullable RunChecks runChecks) {
    this.runChecks = runChecks;
    this.gate = gate;
    this.report = report;
    this.spacedComments = spacedComments;
    this.findings = List.copyOf(findings);
    this.fixed = List.copyOf(fixed);
    this.counts = Counts.of(report.methods());
    for (Finding finding : findings) {
      byMethod.computeIfAbsent(finding.method(), method -> new ArrayList<>()).add(finding);
    }
  }

  /** What the gate decided. */
  public enum Status {
    PASSED,
    REFUSED,
    BAD_INPUT;

    String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The same, with what the run-time checks saw. */
  public Outcome with(RunChecks checks) {
    return new Outcome(gate, report, spacedComments, findings, fixed, checks);
  }

  Optional<RunChecks> runChecks() {
    return Optional.ofNullable(runChecks);
  }

  public Report report() {
    return report;
  }

  public Counts counts() {
    return counts;
  }

  public Status status() {
    if (hasErrors(report)) {
      return Status.BAD_INPUT;
    }
    return refusals().isEmpty() ? Status.PASSED : Status.REFUSED;
  }

  /** Why the report does not pass, a sentence each; none if it does. */
  public List<String> refusals() {
    long errors = report.diagnostics().stream().filter(Outcome::isError).count();
    if (errors > 0) {
      return List.of("The input has " + Words.count(errors, "error.", "errors."));
    }
    List<String> refusals = new ArrayList<>();
    if (counts.total() == 0 && !gate.allowNoSpecs()) {
      refusals.add(nothingFound());
    }
    if (newProblems() > 0 && !gate.warnOnly()) {
      refusals.add(problemCount() + ".");
    }
    if (!gate.warnOnly()) {
      refusals.addAll(unexamined());
    }
    if (counts.verified() < gate.minVerified() && !gate.partial()) {
      refusals.add(
          Words.count(counts.verified(), "method is", "methods are")
              + " verified, but the minimum is "
              + gate.minVerified()
              + ".");
    }
    runChecks().ifPresent(checks -> refusals.addAll(checks.refusals()));
    return refusals;
  }

  /** What a reader must know even though it does not close the gate, a sentence each. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (spacedComments > 0) {
      warnings.add(Words.spacedComments(spacedComments));
    }
    if (counts.total() == 0 && gate.allowNoSpecs() && !hasErrors(report)) {
      warnings.add(nothingFound());
    }
    if (newProblems() > 0 && gate.warnOnly()) {
      warnings.add(problemCount() + ", let through as warnings.");
    }
    if (gate.warnOnly()) {
      warnings.addAll(unexamined());
    }
    long known = findings.size() - newProblems();
    if (known > 0) {
      warnings.add("The baseline accepts " + Words.count(known, "problem.", "problems."));
    }
    long unread =
        findings.stream()
            .filter(finding -> finding.known() && finding.method().verdict() == Verdict.UNSUPPORTED)
            .count();
    if (unread > 0) {
      warnings.add(
          "Nothing is checked in the "
              + Words.count(unread, "method", "methods")
              + " that it accepts as unsupported.");
    }
    runChecks().ifPresent(checks -> warnings.addAll(checks.warnings()));
    return warnings;
  }

  /** What the run did not take on, a sentence each. */
  List<String> notes() {
    int classes = report.outOfScope().size();
    return classes == 0
        ? List.of()
        : List.of(
            Words.count(classes, "class has no JML and is", "classes have no JML and are")
                + " out of scope.");
  }

  /** The methods in which a baseline would hide code that nobody has looked at. */
  private List<String> unexamined() {
    List<String> sentences = new ArrayList<>();
    for (MethodResult method : report.methods()) {
      String name = Words.printable(Words.method(method));
      if (method.search() == MethodResult.Search.CUT_SHORT) {
        sentences.add(
            "The list of problems in "
                + name
                + " is cut short, and no baseline accepts the rest: fix some, split the method, or exclude it.");
      } else if (method.search() == MethodResult.Search.FIRST_PROBLEMS
          && findings(method).stream().allMatch(Finding::known)) {
        sentences.add(
            "The code after the accepted problems in "
                + name
                + " was not checked: give the baseline to the run that verifies it too.");
      }
    }
    return sentences;
  }

  private String nothingFound() {
    return gate.partial()
        ? "No method matches the selection: nothing was verified."
        : "No specifications found: nothing was verified.";
  }

  private String problemCount() {
    long methods =
        byMethod.values().stream().filter(all -> !all.stream().allMatch(Finding::known)).count();
    String noun = gate.baseline().size() > 0 ? "new problem" : "problem";
    return Words.count(newProblems(), noun, noun + "s")
        + " in "
        + Words.count(methods, "method", "methods");
  }

  private long newProblems() {
    return findings.stream().filter(finding -> !finding.known()).count();
  }

  boolean blocks(Finding finding) {
    return !finding.known() && !gate.warnOnly();
  }

  boolean hasBaseline() {
    return gate.baseline().size() > 0;
  }

  int spacedComments() {
    return spacedComments;
  }

  List<Finding> findings() {
    return findings;
  }

  /** Real failures first, and otherwise in the order of the code. */
  List<Finding> ranked() {
    return findings.stream().sorted(Comparator.comparing(Finding::rank)).toList();
  }

  List<Finding> findings(MethodResult method) {
    return byMethod.getOrDefault(method, List.of());
  }

  /** The baseline's entries whose problems are gone. */
  List<String> fixed() {
    return fixed;
  }

  List<Assumption> assumptions() {
    return report.methods().stream()
        .flatMap(method -> method.assumptions().stream())
        .distinct()
        .toList();
  }

  static boolean hasErrors(Report report) {
    return report.diagnostics().stream().anyMatch(Outcome::isError);
  }

  static boolean isError(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.ERROR;
  }
}
