package dev.bml.verifier.check;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Frame;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Asserts and assumes clauses, conjunct by conjunct, so that a failure names the part that fails.
 */
public final class ClauseChecks {

  private final Emitter out;
  private final Evaluator evaluator;
  private final Explanations explanations;

  public ClauseChecks(Emitter out, Evaluator evaluator, Explanations explanations) {
    this.out = out;
    this.evaluator = evaluator;
    this.explanations = explanations;
  }

  /** A conjunct as it is shown; the whole clause for a negative index. */
  public static Problem.ClauseText text(String keyword, Clause clause, int conjunct) {
    List<Expr> conjuncts = clause.expr().conjuncts();
    boolean part = conjunct >= 0 && conjuncts.size() > 1;
    return new Problem.ClauseText(
        part && !clause.conjuncts().isEmpty() ? clause.conjuncts().get(conjunct) : clause.span(),
        keyword + " " + BmlPrinter.print(part ? conjuncts.get(conjunct) : clause.expr()));
  }

  public static Problem.ClauseText text(String keyword, Frame frame) {
    return new Problem.ClauseText(frame.span(), keyword + " " + BmlPrinter.print(frame));
  }

  /** Asserts that the clause is defined and true where the guard holds. */
  public void check(
      String keyword, Clause clause, Env env, Term guard, Supplier<Obligation> obligation) {
    List<Expr> conjuncts = guard.equals(Terms.FALSE) ? List.of() : clause.expr().conjuncts();
    for (int i = 0; i < conjuncts.size(); i++) {
      int index = i;
      Expr conjunct = conjuncts.get(i);
      Value value = evaluator.evaluate(conjunct, env);
      defined(value, guard, () -> text(keyword, clause, index));
      if (!Terms.implies(guard, value.term()).equals(Terms.TRUE)) {
        Obligation made = obligation.get().clause(text(keyword, clause, index));
        made.watches(
            Stream.concat(made.watches().stream(), explanations.watches(conjunct, env).stream())
                .toList());
        out.check(Terms.implies(guard, value.term()), () -> made);
      }
    }
  }

  /** Asserts that the value is defined, and says whether it is so afterwards. */
  public boolean defined(Value value, Term guard, Supplier<Problem.ClauseText> clause) {
    return out.check(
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
  public void assumeChecked(Reason reason, Clause clause, Env env, Term guard) {
    for (Expr conjunct : guard.equals(Terms.FALSE) ? List.<Expr>of() : clause.expr().conjuncts()) {
      try {
        Value value = evaluator.evaluate(conjunct, env);
        out.assume(reason, Terms.implies(guard, value.defined()));
        out.assume(reason, Terms.implies(guard, value.term()));
      } catch (Unsupported e) {
        // Whoever has to prove this conjunct reports it, so it is only left out here.
      }
    }
  }

  public void assume(Reason reason, Clause clause, Env env, Term guard) {
    for (Expr conjunct : guard.equals(Terms.FALSE) ? List.<Expr>of() : clause.expr().conjuncts()) {
      out.assume(reason, Terms.implies(guard, evaluator.weakened(conjunct, env)));
    }
  }
}
