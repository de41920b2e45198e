package dev.bml.verifier.report;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Basis;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Reproduction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report for people, on a terminal or in a build's log. */
public final class TextReport {
  private static final int ASSUMPTIONS = 20;
  private static final int UNDECIDED = 2;
  private static final int PROBLEMS = 25;

  private final Sources sources;
  private final Messages messages;
  private final boolean verbose;

  /** Verbose adds every method with its inferred facts, and every problem, even the baseline's. */
  public TextReport(Sources sources, boolean colour, boolean verbose) {
    this.sources = sources;
    this.messages = new Messages(sources, colour);
    this.verbose = verbose;
  }

  /** The level at which a build tool logs a block. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }

  /** Lines that belong together. */
  public record Block(Level level, List<String> lines) {}

  /** The report under the default gate, without colour. */
  public static String of(Report report, Sources sources) {
    return new TextReport(sources, false, false).render(Gate.DEFAULT.judge(report, 0));
  }

  public String render(Outcome outcome) {
    return join(blocks(outcome));
  }

  /** The blocks with an empty line between them. */
  public static String join(List<Block> blocks) {
    return blocks.stream()
        .map(block -> String.join("\n", block.lines()) + "\n")
        .collect(Collectors.joining("\n"));
  }

  /** Errors and warnings alone, for a step that verifies nothing. */
  public List<Block> blocks(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(each -> new Block(level(Outcome.isError(each)), messages.of(each)))
        .toList();
  }

  /** What the JML compiler has to say, closing with a count. */
  public List<Block> compilation(List<Diagnostic> diagnostics, int specified, int spacedComments) {
    List<Block> blocks = new ArrayList<>(blocks(diagnostics));
    if (spacedComments > 0) {
      blocks.add(new Block(Level.WARNING, List.of(Words.spacedComments(spacedComments))));
    }
    long errors = diagnostics.stream().filter(Outcome::isError).count();
    if (errors > 0) {
      String count = Words.count(errors, "error", "errors");
      blocks.add(new Block(Level.ERROR, List.of(count + "; no class file was changed.")));
    } else if (specified == 0) {
      blocks.add(new Block(Level.WARNING, List.of("No specifications found.")));
    } else {
      String count = Words.count(specified, "class", "classes");
      blocks.add(new Block(Level.INFO, List.of("Embedded the specifications of " + count + ".")));
    }
    return blocks;
  }

  /** The violations that tests ran into, and the count of the clauses that they exercised. */
  public List<Block> blocks(RunChecks checks) {
    RunChecksText text = new RunChecksText(checks, sources, verbose);
    List<Block> blocks = new ArrayList<>();
    text.failures(messages).forEach(lines -> blocks.add(new Block(Level.ERROR, lines)));
    blocks.add(new Block(Level.INFO, text.clauses()));
    return blocks;
  }

  /** The whole report. The last line is always the count of verdicts. */
  public List<Block> blocks(Outcome outcome) {
    List<Block> blocks = new ArrayList<>(blocks(outcome.report().diagnostics()));
    if (verbose) {
      blocks.add(new Block(Level.INFO, methods(outcome.report())));
    }
    Map<Basis, List<Block>> ranked = new EnumMap<>(Basis.class);
    outcome.findings().stream()
        .filter(finding -> verbose || !finding.known())
        .collect(Collectors.groupingBy(Finding::method, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            findings ->
                addMethod(
                    findings,
                    outcome,
                    basis -> ranked.computeIfAbsent(basis, unused -> new ArrayList<>())));
    ranked.values().forEach(blocks::addAll);
    blocks.add(new Block(Level.INFO, assumptions(outcome.assumptions())));
    blocks.add(new Block(Level.INFO, fixed(outcome.fixed())));
    blocks.add(new Block(Level.INFO, outOfScope(outcome)));
    outcome.runChecks().ifPresent(checks -> blocks.addAll(blocks(checks)));
    blocks.add(new Block(Level.INFO, reproduced(outcome)));
    blocks.add(new Block(Level.WARNING, outcome.warnings()));
    List<String> closing = new ArrayList<>(outcome.refusals());
    boolean passed = closing.isEmpty();
    boolean clean = outcome.findings().isEmpty() && outcome.counts().verified() > 0;
    closing.add(
        messages.paint(!passed ? "1;31" : clean ? "1;32" : "1;33", outcome.counts().line()));
    blocks.add(new Block(passed ? Level.INFO : Level.ERROR, closing));
    blocks.removeIf(block -> block.lines().isEmpty());
    return blocks;
  }

  /** A method that fails has its other checks tried only briefly, so many may be undecided. */
  private void addMethod(
      List<Finding> findings, Outcome outcome, Function<Basis, List<Block>> blocks) {
    List<Finding> open = findings.stream().filter(finding -> finding.problem().open()).toList();
    boolean counted = !verbose && open.size() > UNDECIDED && open.size() < findings.size();
    List<Finding> listed =
        findings.stream()
            .filter(finding -> !counted || !finding.problem().open())
            .sorted(Comparator.comparing(Finding::rank))
            .toList();
    int shown = verbose ? listed.size() : Math.min(PROBLEMS, listed.size());
    for (Finding finding : listed.subList(0, shown)) {
      boolean error = outcome.blocks(finding);
      blocks.apply(finding.rank()).add(new Block(level(error), messages.of(finding, error)));
    }
    if (shown < listed.size()) {
      String line =
          Words.method(listed.get(0).method())
              + " has "
              + Words.count(listed.size() - shown, "more problem", "more problems")
              + ", which the verbose option lists.";
      blocks
          .apply(listed.get(shown - 1).rank())
          .add(
              new Block(
                  level(listed.stream().anyMatch(outcome::blocks)),
                  List.of(Words.printable(line))));
    }
    if (counted) {
      String line =
          open.size()
              + " more checks in "
              + Words.method(open.get(0).method())
              + " are undecided. Fix its failures first, or list them with the verbose option.";
      blocks
          .apply(Basis.LIMIT)
          .add(
              new Block(
                  level(open.stream().anyMatch(outcome::blocks)), List.of(Words.printable(line))));
    }
  }

  /** Nothing, unless the methods were run. */
  private static List<String> reproduced(Outcome outcome) {
    List<Reproduction> runs =
        outcome.findings().stream()
            .flatMap(finding -> Stream.ofNullable(finding.problem().reproduced()))
            .toList();
    if (runs.isEmpty()) {
      return List.of();
    }
    long tests = runs.stream().filter(run -> !run.test().isEmpty()).count();
    return List.of(
        Stream.of(Reproduction.Outcome.values())
            .map(
                each ->
                    runs.stream().filter(run -> run.outcome() == each).count()
                        + " "
                        + each.key().replace('-', ' '))
            .collect(
                Collectors.joining(
                    ", ",
                    "Runs: ",
                    tests == 0 ? "." : "; " + Words.count(tests, "test.", "tests."))));
  }

  private List<String> outOfScope(Outcome outcome) {
    List<String> lines = new ArrayList<>(outcome.notes());
    if (verbose) {
      outcome.report().outOfScope().forEach(name -> lines.add("  " + Words.printable(name)));
    }
    return lines;
  }

  private static Level level(boolean error) {
    return error ? Level.ERROR : Level.WARNING;
  }

  private static List<String> methods(Report report) {
    List<String> lines = new ArrayList<>();
    for (MethodResult method : report.methods()) {
      String cost = method.cached() ? "cached" : method.millis() + " ms";
      lines.add(
          String.format(
              Locale.ROOT, "%-11s %s (%s)", method.verdict().key(), Words.method(method), cost));
      method.inferred().forEach(fact -> lines.add("  inferred  " + fact));
    }
    return lines.stream().map(Words::printable).toList();
  }

  private List<String> assumptions(List<Assumption> assumptions) {
    List<String> lines = new ArrayList<>();
    if (!assumptions.isEmpty()) {
      lines.add("Assumed without proof:");
    }
    int shown = verbose ? assumptions.size() : Math.min(ASSUMPTIONS, assumptions.size());
    for (Assumption each : assumptions.subList(0, shown)) {
      String place = sources.link(each.place().file(), each.place().line(), each.place().column());
      lines.add(
          Words.printable("  " + place + ": " + each.subject() + " [" + each.kind().key() + "]"));
    }
    if (shown < assumptions.size()) {
      lines.add("  and " + (assumptions.size() - shown) + " more, which the verbose option lists");
    }
    return lines;
  }

  private static List<String> fixed(List<String> entries) {
    List<String> lines = new ArrayList<>();
    if (!entries.isEmpty()) {
      lines.add("Fixed, so delete from the baseline:");
    }
    entries.forEach(entry -> lines.add("  " + entry));
    return lines;
  }
}
