package dev.bml.runtime.instrument;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.runtime.compile.Formulas;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.verifier.program.ClassInfo;
import java.util.ArrayList;
import java.util.List;

/** One operand of a clause's {@code &&}. Each is checked apart, so that a violation names it. */
record Conjunct(ClauseKey key, Expr condition) {
  static List<Conjunct> of(String keyword, Clause clause) {
    List<Expr> parts = clause.expr().conjuncts();
    boolean placed = parts.size() > 1 && !clause.conjuncts().isEmpty();
    List<Conjunct> all = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Span span = placed ? clause.conjuncts().get(i) : clause.span();
      for (Expr part : apartFromFresh(parts.get(i))) {
        all.add(new Conjunct(Listing.key(span, keyword + " " + BmlPrinter.print(part)), part));
      }
    }
    return all;
  }

  static List<Conjunct> of(String keyword, List<Clause> clauses) {
    List<Conjunct> all = new ArrayList<>();
    for (Clause clause : clauses) {
      all.addAll(of(keyword, clause));
    }
    return all;
  }

  static List<Conjunct> of(SpecCase.Signals signals) {
    return of("signals (" + ClassInfo.simpleName(signals.type()) + ")", signals.clause());
  }

  /** The preconditions and postconditions of a case. */
  static List<Conjunct> of(SpecCase spec) {
    List<Conjunct> all = new ArrayList<>();
    for (SpecCase.Premise premise : spec.premises()) {
      if (premise.variable() == null) {
        all.addAll(of("requires", premise.clause()));
      }
    }
    all.addAll(of("ensures", spec.ensures()));
    for (SpecCase.Signals signals : spec.signals()) {
      all.addAll(of(signals));
    }
    return all;
  }

  static Conjunct whole(String keyword, Clause clause) {
    return new Conjunct(
        Listing.key(clause.span(), keyword + " " + BmlPrinter.print(clause.expr())), clause.expr());
  }

  Conjunct with(Expr other) {
    return new Conjunct(key, other);
  }

  /** The same, but only where the guard holds. */
  Conjunct given(Expr guard) {
    return with(Formulas.test(Expr.BinaryOperator.IMPLIES, guard, condition));
  }

  /** In {@code p ==> \fresh(x) && q}, the part that cannot be executed must not cost the other. */
  private static List<Expr> apartFromFresh(Expr part) {
    return part instanceof Expr.Binary rule
            && rule.operator() == Expr.BinaryOperator.IMPLIES
            && Exprs.contains(rule.right(), Expr.Fresh.class::isInstance)
        ? rule.right().conjuncts().stream()
            .map(each -> Formulas.test(rule.operator(), rule.left(), each))
            .toList()
        : List.of(part);
  }
}
