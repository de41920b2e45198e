package dev.bml.verifier.report;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Span;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Reproduction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out one problem or diagnostic as a compiler would. */
final class Messages {
  private static final int WIDTH = 100;
  private static final int BRANCHES = 12;
  private static final String INDENT = " ".repeat(8);

  private final Sources sources;
  private final boolean colour;

  Messages(Sources sources, boolean colour) {
    this.sources = sources;
    this.colour = colour;
  }

  List<String> of(Diagnostic diagnostic) {
    boolean error = Outcome.isError(diagnostic);
    Span span =
        new Span(diagnostic.file(), diagnostic.line(), diagnostic.column(), diagnostic.length());
    List<String> message = diagnostic.message().lines().toList();
    List<String> lines = new ArrayList<>();
    lines.add(heading(span, error, message.isEmpty() ? "" : message.get(0)));
    lines.addAll(excerpt(span, error));
    message.stream().skip(1).forEach(line -> lines.add("  " + Excerpt.visible(line.strip())));
    return lines;
  }

  List<String> of(Finding finding, boolean error) {
    Problem problem = finding.problem();
    Span span = sources.locate(problem);
    List<String> lines = new ArrayList<>();
    lines.add(heading(span, error, Words.message(problem) + " [" + problem.kind().key() + "]"));
    lines.addAll(excerpt(span, error));
    Problem.ClauseText clause = problem.clause();
    if (clause != null) {
      lines.addAll(clause(clause, clause.span().equals(span), error));
    }
    lines.addAll(details(finding));
    return lines;
  }

  /** The method, the values, the branches, the basis, the run, the notes and the help. */
  List<String> details(Finding finding) {
    Problem problem = finding.problem();
    List<String> lines = new ArrayList<>();
    label(lines, "in", List.of(Words.method(finding.method())));
    label(lines, "when", wrap(Words.values(problem)));
    label(lines, "path", branches(problem.branches()));
    label(lines, "basis", List.of(Words.basis(problem)));
    label(lines, "run", run(problem.reproduced()));
    finding.notes().forEach(note -> label(lines, "note:", note.lines().toList()));
    label(lines, "help:", problem.help().lines().toList());
    return lines;
  }

  private static List<String> run(@Nullable Reproduction run) {
    if (run == null) {
      return List.of();
    }
    String outcome = run.outcome().key().replace('-', ' ');
    if (run.outcome() != Reproduction.Outcome.REPRODUCED) {
      return List.of(outcome + ": " + run.detail());
    }
    List<String> lines = new ArrayList<>();
    boolean others = !run.asShown() && !run.values().isEmpty();
    lines.add(
        outcome
            + (others
                ? ", with these values:"
                : run.values().isEmpty() ? "" : ", with the values above"));
    lines.addAll(others ? wrap(Words.values(run.values())) : List.of());
    lines.add("fails as " + run.detail());
    if (!run.test().isEmpty()) {
      lines.add("test " + run.test());
    }
    return lines;
  }

  private List<String> clause(Problem.ClauseText clause, boolean shown, boolean error) {
    boolean readable =
        sources.excerpt(clause.span()).filter(part -> spells(part.marked(), clause)).isPresent();
    if (shown && readable) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    String at = "clause at " + sources.link(clause.span()) + (readable ? "" : ": " + clause.text());
    lines.add("  " + Words.printable(at));
    if (!shown) {
      lines.addAll(excerpt(clause.span(), error));
    }
    return lines;
  }

  /** False for a clause that goes on over more lines, or that is a default nobody wrote. */
  private static boolean spells(String marked, Problem.ClauseText clause) {
    String source = squeeze(marked);
    return !source.isEmpty() && squeeze(clause.text()).endsWith(source);
  }

  private static String squeeze(String text) {
    return text.replaceAll("[\\s;()]|\\bthis\\.", "");
  }

  private static List<String> branches(List<Problem.Branch> branches) {
    List<String> lines = new ArrayList<>();
    int hidden = branches.size() > BRANCHES + 1 ? branches.size() - BRANCHES : 0;
    if (hidden > 0) {
      lines.add("(" + hidden + " earlier branches are in the JSON report)");
    }
    branches.stream().skip(hidden).map(Words::branch).forEach(lines::add);
    return lines;
  }

  private static List<String> wrap(List<String> values) {
    List<String> lines = new ArrayList<>();
    for (String value : values) {
      int last = lines.size() - 1;
      if (last < 0) {
        lines.add(value);
      } else if (INDENT.length() + lines.get(last).length() + 2 + value.length() < WIDTH) {
        lines.set(last, lines.get(last) + ", " + value);
      } else {
        lines.set(last, lines.get(last) + ",");
        lines.add(value);
      }
    }
    return lines;
  }

  private void label(List<String> lines, String label, List<String> texts) {
    String start = "  " + paint("36", label) + " ".repeat(INDENT.length() - 2 - label.length());
    for (String text : texts) {
      lines.add((start + Words.printable(text)).stripTrailing());
      start = INDENT;
    }
  }

  private String heading(Span span, boolean error, String message) {
    String place =
        span.file().isEmpty() ? "" : paint("1", Words.printable(sources.link(span)) + ":") + " ";
    return place + severity(error, error ? "error:" : "warning:") + " " + Words.printable(message);
  }

  private List<String> excerpt(Span span, boolean error) {
    return sources
        .excerpt(span)
        .map(excerpt -> excerpt.render(carets -> severity(error, carets)))
        .orElse(List.of());
  }

  private String severity(boolean error, String text) {
    return paint(error ? "1;31" : "1;33", text);
  }

  String paint(String style, String text) {
    return colour ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
  }
}
