package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Frame;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Asserts and assumes clauses, conjunct by conjunct, so that a failure names the part that fails.
 */
final class Clauses {
  private final Translation t;

  Clauses(Translation t) {
    this.t = t;
  }

  /** A conjunct as it is shown; the whole clause for a negative index. */
  static Problem.ClauseText text(String keyword, Clause clause, int conjunct) {
    List<Expr> conjuncts = clause.expr().conjuncts();
    boolean part = conjunct >= 0 && conjuncts.size() > 1;
    return new Problem.ClauseText(
        part && !clause.conjuncts().isEmpty() ? clause.conjuncts().get(conjunct) : clause.span(),
        keyword + " " + BmlPrinter.print(part ? conjuncts.get(conjunct) : clause.expr()));
  }

  static Problem.ClauseText text(String keyword, Frame frame) {
    return new Problem.ClauseText(frame.span(), keyword + " " + BmlPrinter.print(frame));
  }

  /** Asserts that the clause is defined and true where the guard holds. */
  void check(String keyword, Clause clause, Env env, Term guard, Supplier<Obligation> obligation) {
    List<Expr> conjuncts = guard.equals(Terms.FALSE) ? List.of() : clause.expr().conjuncts();
    for (int i = 0; i < conjuncts.size(); i++) {
      int index = i;
      Expr conjunct = conjuncts.get(i);
      Value value = t.specs.evaluate(conjunct, env);
      defined(value, guard, () -> text(keyword, clause, index));
      if (!Terms.implies(guard, value.term()).equals(Terms.TRUE)) {
        Obligation made = obligation.get().clause(text(keyword, clause, index));
        made.watches(
            Stream.concat(made.watches().stream(), new Watches(t).of(conjunct, env).stream())
                .toList());
        t.out.check(Terms.implies(guard, value.term()), () -> made);
      }
    }
  }

  /** Asserts that the value is defined, and says whether it is so afterwards. */
  boolean defined(Value value, Term guard, Supplier<Problem.ClauseText> clause) {
    return t.out.check(
        Terms.implies(guard, value.defined()),
        () -> {
          Problem.ClauseText text = clause.get();
          return new Obligation(
                  ProblemKind.UNDEFINED_SPEC,
                  Place.of(text.span()),
                  "this specification can be undefined")
              .clause(text);
        });
  }

  /** Assumes a clause that is checked elsewhere, also for being defined. */
  void assumeChecked(Clause clause, Env env, Term guard) {
    for (Expr conjunct : guard.equals(Terms.FALSE) ? List.<Expr>of() : clause.expr().conjuncts()) {
      try {
        Value value = t.specs.evaluate(conjunct, env);
        t.out.assume(Terms.implies(guard, value.defined()));
        t.out.assume(Terms.implies(guard, value.term()));
      } catch (Unsupported e) {
        // Whoever has to prove this conjunct reports it, so it is only left out here.
      }
    }
  }

  void assume(Clause clause, Env env, Term guard) {
    for (Expr conjunct : guard.equals(Terms.FALSE) ? List.<Expr>of() : clause.expr().conjuncts()) {
      t.out.assume(Terms.implies(guard, t.specs.weakened(conjunct, env)));
    }
  }
}
