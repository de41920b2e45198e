package dev.bml.verifier.smt;

import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a query has that bears on how it is best solved. */
public record Features(boolean quantifiers, boolean nonlinear, boolean bits, boolean floats) {
  public static Features of(List<Term> formulas) {
    Set<Term> terms = new HashSet<>();
    formulas.forEach(formula -> Terms.collect(formula, terms));
    return new Features(
        formulas.stream().anyMatch(Term::hasQuantifier),
        terms.stream().anyMatch(Features::isNonlinear),
        terms.stream().anyMatch(Features::needsBits),
        terms.stream()
            .anyMatch(
                term ->
                    term.is(Op.CONVERT)
                        || (term.sort().isFloat() && term instanceof Term.App)
                        || (term instanceof Term.App app
                            && (app.op() == Op.LT || app.op() == Op.LE)
                            && app.arg(0).sort().isFloat())));
  }

  /** Whether one formula adds nothing hard to a query. */
  public static boolean isPlain(Term formula) {
    return !formula.hasQuantifier() && of(List.of(formula)).plain();
  }

  /** Whether the query is of the kind that solvers decide at once. */
  public boolean plain() {
    return !quantifiers && !nonlinear && !bits && !floats;
  }

  private static boolean isNonlinear(Term term) {
    return term instanceof Term.App app
        && !app.sort().isFloat()
        && switch (app.op()) {
          case MUL -> !(app.arg(0) instanceof Term.Int || app.arg(1) instanceof Term.Int);
          case DIV, REM -> !(app.arg(1) instanceof Term.Int);
          default -> false;
        };
  }

  private static boolean needsBits(Term term) {
    return term instanceof Term.App app
        && switch (app.op()) {
          case BIT_AND, BIT_OR, BIT_XOR -> !IntegerWriter.isSimpleMask(app.arg(1));
          case SHL, SHR, USHR -> !(app.arg(1) instanceof Term.Int);
          default -> false;
        };
  }
}
