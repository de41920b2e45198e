package dev.bml.verifier.spec;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.support.Unsupported;
import dev.bml.verifier.theory.ValueTheory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the terms of expressions to code that may only look, and states no fact on the way. */
public final class Observations {

  private final Emitter out;
  private final Evaluator evaluator;
  private final ValueTheory values;

  Observations(Emitter out, Evaluator evaluator, ValueTheory values) {
    this.out = out;
    this.evaluator = evaluator;
    this.values = values;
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

  /** The size of a sequence, set or map. */
  public Term size(Type.ValueType.Kind kind, Term value) {
    return values.size(kind, value);
  }

  /** What a sequence or map has at a position. */
  public Term element(Type.ValueType.Kind kind, Term value, Term position) {
    return values.element(kind, value, position);
  }
}
