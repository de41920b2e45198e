package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.and;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Whether a postcondition can be met at all, for a call that is not known to return. */
final class Feasibility {
  private static final int MAX_WITNESSES = 4;

  private final Evaluator evaluator;
  private final Typing typing;

  Feasibility(Evaluator evaluator, Typing typing) {
    this.evaluator = evaluator;
    this.typing = typing;
  }

  /**
   * The formula that some result meets the postcondition. Under it, assuming that this one does is
   * consistent.
   */
  Term of(Contract contract, List<Expr> conjuncts, Type type, Env env) {
    Function<Env, Term> post =
        inner ->
            and(
                typing.nonNull(
                    Objects.requireNonNull(inner.result), type, contract.nonNullResult(), inner),
                and(
                    conjuncts.stream()
                        .map(conjunct -> evaluator.weakened(conjunct, inner))
                        .toList()));
    if (type == Type.Primitive.BOOLEAN) {
      return Terms.or(
          post.apply(env.withResult(Terms.TRUE)), post.apply(env.withResult(Terms.FALSE)));
    }
    Sort sort = Sorts.of(type);
    List<Term> witnesses = new ArrayList<>();
    boolean simple = true;
    for (Expr conjunct : conjuncts) {
      Term witness = witness(conjunct, env);
      simple &= witness != null || !Exprs.contains(conjunct, Expr.Result.class::isInstance);
      if (witness != null
          && (sort.isInteger() ? witness.sort().isInteger() : witness.sort().equals(sort))) {
        witnesses.add(witness);
      }
    }
    witnesses.add(Terms.zero(sort));
    Term found =
        Terms.or(
            witnesses.stream()
                .limit(MAX_WITNESSES)
                .map(
                    each ->
                        and(
                            sort.isInteger() ? Arithmetic.inRange(sort, each) : Terms.TRUE,
                            post.apply(env.withResult(each))))
                .toList());
    Term.Bound any = new Term.Bound("q" + env.level, sort);
    return simple
        ? found
        : Terms.or(
            found,
            Terms.exists(
                List.of(any),
                and(
                    Terms.typed(any),
                    post.apply(env.withResult(any).with(inner -> inner.level++)))));
  }

  /** For a comparison of the result with something else, the nearest value that meets it. */
  private @Nullable Term witness(Expr conjunct, Env env) {
    if (!(conjunct instanceof Expr.Binary test) || !Instructions.isRelation(test.operator())) {
      return null;
    }
    boolean left = test.left() instanceof Expr.Result;
    Expr other = left ? test.right() : test.left();
    if (!(left || test.right() instanceof Expr.Result)
        || Exprs.contains(other, Expr.Result.class::isInstance)) {
      return null;
    }
    Term value = evaluator.evaluate(other, env).term();
    int away =
        switch (test.operator()) {
          case LESS -> left ? -1 : 1;
          case GREATER, NOT_EQUAL -> left ? 1 : -1;
          default -> 0;
        };
    return value.sort().isInteger() ? Arithmetic.add(value, Terms.integer(away)) : value;
  }
}
