package dev.bml.verifier.infer;

import static dev.bml.attributes.Expr.BinaryOperator.ADD;
import static dev.bml.attributes.Expr.BinaryOperator.AND;
import static dev.bml.attributes.Expr.BinaryOperator.EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.LESS;
import static dev.bml.attributes.Expr.BinaryOperator.LESS_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.NOT_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.OR;
import static dev.bml.attributes.Expr.BinaryOperator.SUBTRACT;
import static dev.bml.verifier.bytecode.Expressions.not;
import static dev.bml.verifier.bytecode.Expressions.number;
import static dev.bml.verifier.bytecode.Expressions.relation;
import static dev.bml.verifier.infer.Formulas.mentions;
import static dev.bml.verifier.infer.Formulas.minus;
import static dev.bml.verifier.infer.Formulas.plus;
import static dev.bml.verifier.infer.Formulas.unbounded;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.Variable;
import dev.bml.verifier.bytecode.Expressions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Guesses of the form "for all elements so far", from a loop's body. */
final class RangeGuesses {
  /** Written variables have ids from 0. */
  private static final Variable K = new Variable(-1, "k", Primitive.INT);

  private static final Expr INDEX = new Expr.Bound(K);

  private final LoopShape loop;
  private final List<Expr> guesses = new ArrayList<>();

  RangeGuesses(LoopShape loop) {
    this.loop = loop;
  }

  List<Expr> all() {
    loop.indexes().forEach(this::fromBody);
    loop.stores.forEach(this::tally);
    untouched();
    return guesses;
  }

  private Expr start(Expr index) {
    return index.equals(loop.count) ? number(0) : new Expr.AtLoopEntry(index);
  }

  /** Whether the index has had the value in an earlier iteration. */
  private Expr done(Expr index, boolean up, long offset) {
    Expr first = plus(start(index), number(offset));
    Expr now = plus(index, number(offset));
    return up
        ? relation(AND, relation(LESS_EQUAL, first, INDEX), relation(LESS, INDEX, now))
        : relation(AND, relation(LESS, now, INDEX), relation(LESS_EQUAL, INDEX, first));
  }

  /** The expression in the iteration where the index had the value. Other indexes keep pace. */
  private Expr when(Expr index, Expr value, Expr expr) {
    Map<Expr, Boolean> indexes = loop.indexes();
    Expr moved = minus(value, start(index));
    return Exprs.replace(
        expr,
        part -> {
          if (part.equals(index)) {
            return value;
          } else if (!indexes.containsKey(part)) {
            return null;
          }
          return Objects.equals(indexes.get(part), indexes.get(index))
              ? plus(start(part), moved)
              : minus(start(part), moved);
        });
  }

  /** The constant by which a position lies beside the index, or 0. */
  private static long offset(Expr position, Expr index) {
    return position instanceof Expr.Binary sum
            && sum.left().equals(index)
            && sum.right() instanceof Expr.IntegerLiteral by
            && (sum.operator() == ADD || sum.operator() == SUBTRACT)
        ? by.value().longValue() * (sum.operator() == ADD ? 1 : -1)
        : 0;
  }

  /** The variable runs over the positions written where it can, since solvers match on those. */
  private void written(Expr.Element element, @Nullable Expr value, Expr index, boolean up) {
    long offset = offset(element.index(), index);
    Expr done = done(index, up, offset);
    Expr then = plus(INDEX, number(-offset));
    Expr target =
        offset == 0
            ? when(index, then, element)
            : new Expr.Element(when(index, then, element.array()), INDEX, element.type());
    if (value != null) {
      Expr stored = Expressions.as(element.type(), when(index, then, value));
      guesses.add(all(done, relation(EQUAL, target, stored)));
      guesses.add(all(done, relation(EQUAL, target, new Expr.AtLoopEntry(stored))));
    }
    if (element.type().isReference()) {
      guesses.add(all(done, relation(NOT_EQUAL, target, new Expr.NullLiteral())));
    }
    guesses.add(all(not(done), relation(EQUAL, target, new Expr.AtLoopEntry(target))));
  }

  /** An array that is written from both ends is as it was in between. */
  private void untouched() {
    Map<Expr, Boolean> indexes = loop.indexes();
    List<Expr.Element> written =
        loop.stores.stream()
            .map(LoopShape.Store::target)
            .filter(Expr.Element.class::isInstance)
            .map(Expr.Element.class::cast)
            .toList();
    for (Expr.Element low : written) {
      for (Expr.Element high : written) {
        if (indexes.getOrDefault(low.index(), false)
            && low.array().equals(high.array())
            && !low.equals(high)
            && loop.varies(high.index())) {
          Expr each = new Expr.Element(low.array(), INDEX, low.type());
          guesses.add(
              all(
                  relation(
                      AND,
                      relation(LESS_EQUAL, low.index(), INDEX),
                      relation(LESS_EQUAL, INDEX, unbounded(high.index()))),
                  relation(EQUAL, each, new Expr.AtLoopEntry(each))));
        }
      }
    }
  }

  private void fromBody(Expr index, boolean up) {
    Expr done = done(index, up, 0);
    UnaryOperator<Expr> atK = expr -> when(index, INDEX, expr);
    for (LoopShape.Store store : loop.stores) {
      Expr value = store.value();
      Expr target = atK.apply(store.target());
      if (store.target() instanceof Expr.Element element && mentions(element.index(), index)) {
        written(element, value, index, up);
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
                  relation(LESS_EQUAL, each, plus(first, loop.count)))));
    }
  }

  private static Expr all(Expr range, Expr body) {
    return new Expr.Quantified(Expr.Quantifier.FORALL, List.of(K), range, body, Primitive.BOOLEAN);
  }
}
