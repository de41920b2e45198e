package dev.bml.verifier.report;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.report.RunChecks.Clause;
import dev.bml.verifier.report.RunChecks.Use;
import java.util.ArrayList;
import java.util.List;

/** The part of the text report that is about the run-time checks. */
final class RunChecksText {
  private static final int SHOWN = 20;

  private final RunChecks checks;
  private final Sources sources;
  private final boolean verbose;

  RunChecksText(RunChecks checks, Sources sources, boolean verbose) {
    this.checks = checks;
    this.sources = sources;
    this.verbose = verbose;
  }

  /** A block of lines for each violation or error. */
  List<List<String>> failures(Messages messages) {
    List<Diagnostic> all = checks.failures();
    List<List<String>> blocks = new ArrayList<>();
    all.stream().limit(shown(all)).map(messages::of).forEach(blocks::add);
    if (shown(all) < all.size()) {
      blocks.add(List.of(more(all)));
    }
    return blocks;
  }

  /** The counts, and the clauses that went unchecked. */
  List<String> clauses() {
    List<String> lines = new ArrayList<>(List.of(checks.line()));
    if (verbose) {
      list("Never evaluated:", Use.NEVER_EVALUATED, lines);
    }
    list("Not executable:", Use.NOT_EXECUTABLE, lines);
    return lines;
  }

  private void list(String heading, Use use, List<String> lines) {
    List<Clause> all = RunChecks.having(use, checks.clauses());
    if (!all.isEmpty()) {
      lines.add(heading);
    }
    for (Clause clause : all.subList(0, shown(all))) {
      lines.add(Words.printable("  " + sources.link(clause.span()) + ": " + clause.described()));
    }
    if (shown(all) < all.size()) {
      lines.add("  " + more(all));
    }
  }

  private int shown(List<?> all) {
    return verbose ? all.size() : Math.min(SHOWN, all.size());
  }

  private String more(List<?> all) {
    return "and " + (all.size() - shown(all)) + " more, which the verbose option lists";
  }
}
