package dev.bml.verifier.spec;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Interval;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The measures that bound recursion. */
public final class Measures {

  private final EffectAnalysis analysis;
  private final Recursion recursion;
  private final Evaluator evaluator;
  private final Cases specCases;

  Measures(EffectAnalysis analysis, Recursion recursion, Evaluator evaluator, Cases specCases) {
    this.analysis = analysis;
    this.recursion = recursion;
    this.evaluator = evaluator;
    this.specCases = specCases;
  }

  /** The written measure for these arguments or else, where recursion steps a parameter, that. */
  public @Nullable List<Term> of(Contract contract, Env env) {
    Contract.Case written = contract.measured();
    if (written != null) {
      Env inner =
          Collections.frequency(env.unfolding, this) > 0
              ? null
              : specCases.enter(written, env.unfold(this)).env();
      return inner == null
          ? null
          : written.spec().measuredBy().stream()
              .map(clause -> evaluator.evaluate(clause.expr(), inner).term())
              .toList();
    }
    List<Expr.Call> calls = new ArrayList<>();
    Mentions.expressions(contract)
        .forEach(
            expr ->
                Exprs.forEach(
                    expr,
                    part -> {
                      if (part instanceof Expr.Call call
                          && call.method().signature().equals(contract.method().signature())) {
                        calls.add(call);
                      }
                    }));
    for (int i = 0; !calls.isEmpty() && i < env.parameters.size(); i++) {
      Expr argument = calls.get(0).arguments().get(i);
      Term value = env.parameters.get(i).term();
      Interval bounds = Sorts.of(contract.method().signature().parameterTypes().get(i)).interval();
      if ((argument instanceof Expr.Cast cast ? cast.operand() : argument)
              instanceof Expr.Binary step
          && step.type().isIntegral()) {
        boolean up =
            step.operator() == Expr.BinaryOperator.ADD
                || step.operator() == Expr.BinaryOperator.MULTIPLY;
        if (bounds != null) {
          return List.of(
              up
                  ? Arithmetic.sub(new Term.Int(bounds.high()), value)
                  : Arithmetic.sub(value, new Term.Int(bounds.low())));
        } else if (!up) {
          return List.of(value);
        }
      }
    }
    return null;
  }

  /** The formula that one measure is below another, in an order that has no endless descent. */
  public static Term below(@Nullable List<Term> next, @Nullable List<Term> now) {
    Term less = Terms.FALSE;
    for (int i = next == null || now == null ? -1 : Math.min(next.size(), now.size()) - 1;
        next != null && now != null && i >= 0;
        i--) {
      less =
          Terms.or(
              Terms.and(
                  Arithmetic.le(Terms.ZERO, now.get(i)), Arithmetic.lt(next.get(i), now.get(i))),
              Terms.and(Terms.eq(next.get(i), now.get(i)), less));
    }
    return less;
  }

  /** The names for a method's postcondition, in which its calls of itself are limited. */
  public Env limited(Contract contract, Env env, boolean returned) {
    if (contract.isJdk() || !contract.pure()) {
      return env;
    }
    RecursionLimit limit =
        new RecursionLimit(contract, of(contract, env), arguments(env), returned);
    return env.with(inner -> inner.limit = limit);
  }

  private static List<Term> arguments(Env env) {
    return Stream.concat(Stream.ofNullable(env.self), env.parameters.stream())
        .map(Value::term)
        .toList();
  }

  /** When a call in a limited contract means the method's real value. */
  Term allows(RecursionLimit limit, Program.Target target, Env callee) {
    boolean itself = limit.contract().declarations().contains(target.method());
    if (!itself
        && !(recursion.contractLeadsTo(target.method(), limit.contract())
            && (target.method().model() != null
                || analysis.implementations(target).has(Effects.Flag.DIVERGES)))) {
      return Terms.TRUE;
    } else if (limit.measure() == null && limit.returned()) {
      List<Term> arguments = arguments(callee);
      return !itself
          ? Terms.TRUE
          : Terms.or(
              IntStream.range(0, arguments.size())
                  .mapToObj(i -> Terms.ne(arguments.get(i), limit.arguments().get(i)))
                  .toList());
    }
    return below(of(target.contract(), callee), limit.measure());
  }
}
