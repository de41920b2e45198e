package dev.bml.verifier.spec;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives clauses their terms. Evaluating states facts that hold of every real state, and nothing
 * else.
 */
public interface Evaluator {
  /** Throws {@link Unsupported} for what is not modelled. */
  Value evaluate(Expr expr, Env env);

  /** A call of a pure method on values. The receiver is null for a static method. */
  Value call(
      MethodRef method,
      @Nullable Value receiver,
      List<Value> arguments,
      boolean dispatched,
      Env env);

  /** A formula without the conjuncts that cannot be modelled. Only for assuming. */
  default Term weakened(Expr formula, Env env) {
    List<Term> parts = new ArrayList<>();
    for (Expr conjunct : formula.conjuncts()) {
      try {
        parts.add(evaluate(conjunct, env).term());
      } catch (Unsupported e) {
        // Whoever has to prove this conjunct reports it.
        parts.add(Terms.TRUE);
      }
    }
    return Terms.and(parts);
  }
}
