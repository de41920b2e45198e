package dev.bml.verifier.infer;

import static dev.bml.attributes.Expr.BinaryOperator.AND;
import static dev.bml.attributes.Expr.BinaryOperator.EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.IMPLIES;
import static dev.bml.attributes.Expr.BinaryOperator.LESS;
import static dev.bml.attributes.Expr.BinaryOperator.LESS_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.NOT_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.OR;
import static dev.bml.verifier.code.Expressions.not;
import static dev.bml.verifier.code.Expressions.number;
import static dev.bml.verifier.code.Expressions.relation;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.Variable;
import dev.bml.verifier.code.Expressions;
import dev.bml.verifier.program.Contract;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses of the form "for all elements so far", from a loop's body and from its method's contract.
 */
final class RangeGuesses {
  /** Written variables have ids from 0. */
  private static final Variable K = new Variable(-1, "k", Primitive.INT);

  private static final Expr INDEX = new Expr.Bound(K);

  private final LoopShape loop;
  private final List<Expr> guesses = new ArrayList<>();

  RangeGuesses(LoopShape loop) {
    this.loop = loop;
  }

  List<Expr> of(@Nullable Contract contract) {
    Map<Expr, Long> indexes = new LinkedHashMap<>(loop.steps);
    indexes.values().removeIf(step -> Math.abs(step) != 1);
    if (!loop.iterators.isEmpty()) {
      indexes.put(loop.count, 1L);
    }
    indexes.forEach((index, step) -> fromBody(index, step > 0));
    loop.stores.forEach(this::tally);
    if (contract != null) {
      contract
          .promises()
          .forEach(
              promise -> indexes.forEach((index, step) -> fromPromise(promise, index, step > 0)));
      kept(contract);
    }
    return guesses;
  }

  private void fromBody(Expr index, boolean up) {
    Expr start = index.equals(loop.count) ? number(0) : new Expr.AtLoopEntry(index);
    Expr done =
        up
            ? relation(AND, relation(LESS_EQUAL, start, INDEX), relation(LESS, INDEX, index))
            : relation(AND, relation(LESS, index, INDEX), relation(LESS_EQUAL, INDEX, start));
    UnaryOperator<Expr> atK =
        expr -> Exprs.replace(expr, part -> part.equals(index) ? INDEX : null);
    for (LoopShape.Store store : loop.stores) {
      Expr value = store.value();
      Expr target = atK.apply(store.target());
      if (store.target() instanceof Expr.Element element && mentions(element.index(), index)) {
        if (value != null) {
          Expr stored = Expressions.as(element.type(), atK.apply(value));
          guesses.add(all(done, relation(EQUAL, target, stored)));
          guesses.add(all(done, relation(EQUAL, target, new Expr.AtLoopEntry(stored))));
        }
        if (element.type().isReference()) {
          guesses.add(all(done, relation(NOT_EQUAL, target, new Expr.NullLiteral())));
        }
        guesses.add(all(not(done), relation(EQUAL, target, new Expr.AtLoopEntry(target))));
      } else if (value != null
          && !(value instanceof Expr.Local)
          && !mentions(value, store.target())
          && mentions(value, index)
          && target.equals(store.target())) {
        guesses.add(
            relation(
                OR,
                relation(EQUAL, target, new Expr.AtLoopEntry(target)),
                not(
                    all(
                        done,
                        relation(
                            NOT_EQUAL, target, Expressions.as(target.type(), atK.apply(value)))))));
      }
    }
    for (Expr test : loop.tests) {
      if (Exprs.contains(
          test,
          part ->
              (part instanceof Expr.Element
                      || part instanceof Expr.Call
                      || (part instanceof Expr.Binary b
                          && b.operator() == Expr.BinaryOperator.REMAINDER))
                  && mentions(part, index))) {
        for (Expr each : List.of(all(done, atK.apply(test)), all(done, not(atK.apply(test))))) {
          guesses.add(each);
          loop.changed.stream()
              .filter(flag -> flag.type() == Primitive.BOOLEAN)
              .forEach(
                  flag ->
                      guesses.add(
                          relation(
                              EQUAL, relation(EQUAL, flag, new Expr.AtLoopEntry(flag)), each)));
        }
      }
    }
  }

  /** An array of counters, one of which goes up in each iteration. */
  private void tally(LoopShape.Store store) {
    if (store.target() instanceof Expr.Element element
        && store.value() instanceof Expr.Binary sum
        && sum.operator() == Expr.BinaryOperator.ADD
        && sum.left().equals(element)
        && sum.right() instanceof Expr.IntegerLiteral
        && !loop.varies(element.array())) {
      Expr each = new Expr.Element(element.array(), INDEX, element.type());
      Expr first = new Expr.AtLoopEntry(each);
      guesses.add(
          all(
              relation(
                  AND,
                  relation(LESS_EQUAL, number(0), INDEX),
                  relation(LESS, INDEX, new Expr.Length(element.array()))),
              relation(
                  AND,
                  relation(LESS_EQUAL, first, each),
                  relation(LESS_EQUAL, each, LoopGuesses.plus(first, loop.count)))));
    }
  }

  /** A postcondition often holds of a local on the way, and of the part of a range that is done. */
  private void fromPromise(Expr promise, Expr index, boolean up) {
    Expr partial =
        Exprs.replace(
            promise,
            part ->
                part instanceof Expr.Quantified q && q.variables().size() == 1
                    ? new Expr.Quantified(
                        q.quantifier(),
                        q.variables(),
                        cut(q.range(), new Expr.Bound(q.variables().get(0)), index, up),
                        q.body(),
                        q.type())
                    : null);
    if (!partial.equals(promise) || Exprs.contains(promise, Expr.Result.class::isInstance)) {
      withLocalAsResult(partial, index);
    }
    if (!partial.equals(promise)
        && partial instanceof Expr.Binary conditional
        && conditional.operator() == IMPLIES) {
      withLocalAsResult(conditional.right(), index);
    }
  }

  private void withLocalAsResult(Expr partial, Expr index) {
    List<Type> results = new ArrayList<>();
    Exprs.forEach(
        partial,
        part -> results.addAll(part instanceof Expr.Result ? List.of(part.type()) : List.of()));
    if (results.isEmpty()) {
      guesses.add(partial);
      return;
    }
    for (Expr local : loop.locals(results.get(0))) {
      if (!local.equals(index) && (local.type().isReference() || loop.varies(local))) {
        guesses.add(Exprs.replace(partial, part -> part instanceof Expr.Result ? local : null));
      }
    }
  }

  /** The range with its upper bound, or going down its lower bound, replaced by the index. */
  private static Expr cut(Expr range, Expr variable, Expr index, boolean up) {
    return Exprs.replace(
        range,
        part ->
            part instanceof Expr.Binary bound
                    && (bound.operator() == LESS || bound.operator() == LESS_EQUAL)
                    && (up ? bound.left() : bound.right()).equals(variable)
                ? (up ? relation(LESS, variable, index) : relation(LESS, index, variable))
                : null);
  }

  /** What the precondition says of the heap often stays true while the loop writes it. */
  private void kept(Contract contract) {
    if (loop.stores.stream().allMatch(store -> store.target() instanceof Expr.Local)
        && loop.receivers.isEmpty()) {
      return;
    }
    contract.cases().stream()
        .flatMap(each -> each.spec().premises().stream())
        .filter(premise -> premise.variable() == null)
        .flatMap(premise -> premise.clause().expr().conjuncts().stream())
        .filter(
            conjunct ->
                Exprs.contains(
                    conjunct,
                    part ->
                        part instanceof Expr.Field
                            || part instanceof Expr.Element
                            || part instanceof Expr.Call))
        .forEach(guesses::add);
    contract
        .promises()
        .filter(promise -> !Exprs.contains(promise, Expr.Result.class::isInstance))
        .forEach(guesses::add);
    List<Type> types = contract.method().signature().parameterTypes();
    IntStream.range(0, types.size())
        .filter(i -> contract.nonNull().get(i) > 1)
        .forEach(
            i ->
                guesses.add(
                    new Expr.NonNullElements(
                        new Expr.Parameter(i, contract.method().parameterName(i), types.get(i)))));
  }

  private static boolean mentions(Expr expr, Expr part) {
    return Exprs.contains(expr, part::equals);
  }

  private static Expr all(Expr range, Expr body) {
    return new Expr.Quantified(Expr.Quantifier.FORALL, List.of(K), range, body, Primitive.BOOLEAN);
  }
}
