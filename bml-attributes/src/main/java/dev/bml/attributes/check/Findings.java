package dev.bml.attributes.check;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Span;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the checks of clauses and frames, and keeps the first fault of each. */
final class Findings {
  private static final int MAX_FINDINGS = 100;

  private final OwnFields fields;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  Findings(OwnFields fields) {
    this.fields = fields;
  }

  OwnFields fields() {
    return fields;
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  /** Whether the check passed. */
  boolean attempt(Span span, Runnable check) {
    if (diagnostics.size() >= MAX_FINDINGS) {
      return false;
    }
    try {
      check.run();
      return true;
    } catch (IllFormed e) {
      diagnostics.add(
          Diagnostic.at(Diagnostic.Severity.ERROR, span, String.valueOf(e.getMessage())));
      return false;
    }
  }

  void clause(Clause clause, Type expected, ClauseContext context) {
    clauses(List.of(clause), expected, context, Map.of());
  }

  void clauses(
      List<Clause> clauses, Type expected, ClauseContext context, Map<Integer, Variable> olds) {
    for (Clause clause : clauses) {
      attempt(
          clause.span(),
          () -> {
            new ExprChecker(context, fields, olds).expr(clause.expr());
            Types.expect(clause.expr().type(), expected, "the clause");
            IllFormed.require(
                clause.conjuncts().isEmpty()
                    || clause.conjuncts().size() == clause.expr().conjuncts().size(),
                "the clause does not have one position for each conjunct");
          });
    }
  }

  void frame(@Nullable Frame frame, ClauseContext context, Map<Integer, Variable> olds) {
    if (frame != null) {
      ExprChecker checker = new ExprChecker(context, fields, olds);
      attempt(frame.span(), () -> frame.locations().forEach(l -> checker.location(l, false)));
    }
  }
}
