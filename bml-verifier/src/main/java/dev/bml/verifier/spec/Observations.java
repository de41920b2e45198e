package dev.bml.verifier.spec;

import dev.bml.attributes.Expr;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the terms of expressions to code that may only look, and states no fact on the way. */
public final class Observations {

  private final Emitter out;
  private final Evaluator evaluator;

  Observations(Emitter out, Evaluator evaluator) {
    this.out = out;
    this.evaluator = evaluator;
  }

  /** An expression's term, without the facts that evaluating it brings. */
  public @Nullable Term termOf(Expr expr, Env env) {
    List<Term> found = new ArrayList<>();
    try {
      out.capture(() -> found.add(evaluator.evaluate(expr, env).term()));
      return found.get(0);
    } catch (Unsupported e) {
      return null;
    }
  }
}
