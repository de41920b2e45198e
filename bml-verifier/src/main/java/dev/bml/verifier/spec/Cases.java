package dev.bml.verifier.spec;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Variable;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.support.Unsupported;
import java.util.List;
import java.util.function.UnaryOperator;

/** Evaluates the preconditions of specification cases. */
public final class Cases {

  private final Emitter out;
  private final Evaluator evaluator;

  Cases(Emitter out, Evaluator evaluator) {
    this.out = out;
    this.evaluator = evaluator;
  }

  /** A case, with whether it applies and with its {@code old} variables bound. */
  public record Entered(Contract.Case source, Term applies, Env env) {
    public SpecCase spec() {
      return source.spec();
    }

    public boolean isExceptional() {
      return spec().behavior() == SpecCase.Behavior.EXCEPTIONAL;
    }
  }

  /** Hears of each conjunct of a {@code requires} clause, and of each {@code old} variable. */
  public interface Observer {
    /** {@code before} is the conjunction of the conjuncts before this one. */
    void premise(Clause clause, int conjunct, Value value, Term before);
  }

  /** As terms alone, for use under a quantifier. */
  Entered enter(Contract.Case each, Env env) {
    return enter(
        each, env, UnaryOperator.identity(), false, (clause, conjunct, value, before) -> {});
  }

  /**
   * With values that stay as they are now.
   *
   * @param lenient whether a conjunct that cannot be modelled is taken as an unknown truth value
   */
  public Entered enterNow(Contract.Case each, Env env, boolean lenient, Observer observer) {
    return enter(each, env, out::keep, lenient, observer);
  }

  private Entered enter(
      Contract.Case each, Env outer, UnaryOperator<Term> keep, boolean lenient, Observer observer) {
    Env env = outer;
    Term applies = Terms.TRUE;
    for (SpecCase.Premise premise : each.spec().premises()) {
      Variable variable = premise.variable();
      if (variable != null) {
        Value value = evaluator.evaluate(premise.clause().expr(), env);
        observer.premise(premise.clause(), -1, value, applies);
        env = env.bind(variable, new Value(keep.apply(value.term()), value.type()));
        continue;
      }
      List<Expr> conjuncts = premise.clause().expr().conjuncts();
      for (int i = 0; i < conjuncts.size(); i++) {
        Value value = conjunct(conjuncts.get(i), env, lenient);
        observer.premise(premise.clause(), i, value, applies);
        applies = Terms.and(applies, value.term());
      }
    }
    return new Entered(each, keep.apply(applies), env);
  }

  private Value conjunct(Expr conjunct, Env env, boolean lenient) {
    try {
      return evaluator.evaluate(conjunct, env);
    } catch (Unsupported e) {
      if (!lenient) {
        throw e;
      }
      return new Value(out.any(Reason.NOT_MODELLED, "unknown", Sort.Scalar.BOOL), conjunct.type());
    }
  }
}
