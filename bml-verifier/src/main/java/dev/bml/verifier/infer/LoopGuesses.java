package dev.bml.verifier.infer;

import static dev.bml.attributes.Expr.BinaryOperator.EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.GREATER;
import static dev.bml.attributes.Expr.BinaryOperator.GREATER_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.IMPLIES;
import static dev.bml.attributes.Expr.BinaryOperator.LESS;
import static dev.bml.attributes.Expr.BinaryOperator.LESS_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.NOT_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.OR;
import static dev.bml.verifier.code.Expressions.number;
import static dev.bml.verifier.code.Expressions.relation;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.code.Expressions;
import dev.bml.verifier.code.Flow;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Likely invariants of a loop: bounds, counters, sizes, and those of {@link RangeGuesses}. */
public final class LoopGuesses {
  private static final int MAX_GUESSES = 120;
  private static final int MAX_RELATED = 4;

  private final Hierarchy hierarchy;
  private final LoopShape loop;
  private final Set<Expr> guesses = new LinkedHashSet<>();

  private LoopGuesses(Hierarchy hierarchy, LoopShape loop) {
    this.hierarchy = hierarchy;
    this.loop = loop;
  }

  /** The contract, if given, is the method's own; its clauses often hold in part on the way. */
  public static List<Expr> of(Analysis analysis, Flow flow, int head, @Nullable Contract contract) {
    LoopShape loop = new LoopShape(analysis, flow, head);
    LoopGuesses all = new LoopGuesses(analysis.program().hierarchy(), loop);
    loop.guards.forEach(all::guard);
    loop.changed.forEach(all::variable);
    all.relations();
    loop.iterators.forEach(all::iterator);
    loop.receivers.forEach(all::container);
    all.guesses.addAll(new RangeGuesses(loop).of(contract));
    return all.guesses.stream().limit(MAX_GUESSES).toList();
  }

  static Expr plus(Expr a, Expr b) {
    return b instanceof Expr.IntegerLiteral n && n.value().signum() == 0
        ? a
        : new Expr.Binary(Expr.BinaryOperator.ADD, a, b, Primitive.BIGINT);
  }

  private static Expr growth(Expr value) {
    return new Expr.Binary(
        Expr.BinaryOperator.SUBTRACT, value, new Expr.AtLoopEntry(value), Primitive.BIGINT);
  }

  private Expr perIteration(long step) {
    return step == 1
        ? loop.count
        : new Expr.Binary(Expr.BinaryOperator.MULTIPLY, number(step), loop.count, Primitive.BIGINT);
  }

  /** A guard that held a step ago still nearly holds, unless the loop has not run yet. */
  private void guard(Expr guard) {
    if (!(guard instanceof Expr.Binary test)
        || !test.left().type().isIntegral()
        || !loop.varies(test)) {
      return;
    }
    boolean down = test.operator() == GREATER || test.operator() == GREATER_EQUAL;
    Expr low = down ? test.right() : test.left();
    Expr high = down ? test.left() : test.right();
    long closing =
        Math.max(
            1,
            Math.abs(loop.steps.getOrDefault(low, 0L))
                + Math.abs(loop.steps.getOrDefault(high, 0L)));
    boolean strict = test.operator() != LESS_EQUAL && test.operator() != GREATER_EQUAL;
    Expr nearly = relation(LESS_EQUAL, low, plus(high, number(strict ? closing - 1 : closing)));
    guesses.add(nearly);
    guesses.add(relation(OR, relation(EQUAL, loop.count, number(0)), nearly));
    guesses.add(
        test.operator() == NOT_EQUAL || test.operator() == EQUAL
            ? relation(GREATER_EQUAL, low, high)
            : guard);
    guesses.add(relation(LESS_EQUAL, low, high));
    for (LoopShape.Store store : loop.stores) {
      if (store.target().type().isIntegral() && (low.equals(store.value()) || high.equals(store.value()))) {
        guesses.add(relation(LESS, store.target(), high));
        guesses.add(relation(LESS_EQUAL, store.target(), high));
      }
    }
  }

  private void variable(Expr value) {
    Type type = value.type();
    if (type.isReference()) {
      guesses.add(relation(NOT_EQUAL, value, new Expr.NullLiteral()));
      if (type.equals(Type.ClassType.STRING)) {
        counter(call(value, "java/lang/String", "length", "()I"), 1);
      }
    } else if (type == Primitive.DOUBLE || type == Primitive.FLOAT) {
      guesses.add(relation(GREATER_EQUAL, value, new Expr.FloatLiteral(0, type)));
    } else if (type.isIntegral()) {
      integer(value);
    }
  }

  private void integer(Expr value) {
    Long step = loop.steps.get(value);
    counter(value, step == null ? 1 : step);
    guesses.add(relation(LESS_EQUAL, value, new Expr.AtLoopEntry(value)));
    guesses.add(relation(GREATER_EQUAL, value, number(0)));
    if (step == null) {
      if (value.type() == Primitive.LONG) {
        // A sum of ints fits a long for as long as the number of terms fits an int.
        guesses.add(relation(LESS_EQUAL, growth(value), perIteration(1L << 31)));
        guesses.add(relation(GREATER_EQUAL, growth(value), perIteration(-(1L << 31))));
      }
      guesses.add(relation(GREATER_EQUAL, value, number(-1)));
      guesses.add(relation(GREATER, value, number(0)));
      loop.stores.stream()
          .filter(store -> store.target().equals(value))
          .map(LoopShape.Store::value)
          .filter(Expr.IntegerLiteral.class::isInstance)
          .forEach(
              constant ->
                  guesses.add(relation(LESS_EQUAL, value, Objects.requireNonNull(constant))));
    }
    if (value.type() != Primitive.INT && value.type() != Primitive.LONG) {
      guesses.add(
          relation(
              EQUAL,
              value,
              new Expr.Cast(Expr.CastKind.EXPLICIT, plus(value, number(0)), value.type())));
    }
    for (Expr.Element access : loop.accesses) {
      if (access.index().equals(value) && !loop.varies(access.array())) {
        guesses.add(relation(LESS, value, new Expr.Length(access.array())));
        guesses.add(relation(LESS_EQUAL, value, new Expr.Length(access.array())));
      }
    }
  }

  /** A value that changes by the step in each iteration, or in some. */
  private void counter(Expr value, long step) {
    guesses.add(relation(GREATER_EQUAL, value, new Expr.AtLoopEntry(value)));
    guesses.add(relation(LESS_EQUAL, growth(value), perIteration(step)));
    guesses.add(relation(GREATER_EQUAL, growth(value), perIteration(step)));
  }

  private void relations() {
    List<Expr> numbers = loop.changed.stream().filter(value -> value.type().isIntegral()).toList();
    if (numbers.size() > MAX_RELATED) {
      return;
    }
    for (Expr a : numbers) {
      for (Expr b : numbers) {
        if (!a.equals(b)) {
          guesses.add(relation(LESS_EQUAL, a, b));
          if (numbers.indexOf(a) < numbers.indexOf(b)
              && !loop.steps.containsKey(a)
              && !loop.steps.containsKey(b)) {
            // One may be paid out of the other.
            guesses.add(relation(LESS_EQUAL, plus(growth(a), growth(b)), number(0)));
          }
          if (numbers.indexOf(a) < numbers.indexOf(b)
              && loop.steps.containsKey(a)
              && loop.steps.containsKey(b)) {
            guesses.add(relation(EQUAL, plus(growth(a), growth(b)), loop.count));
          }
        }
      }
    }
  }

  private void iterator(Expr iterator) {
    Expr inStep = call(iterator, LoopShape.ITERATOR, "inStep", "()Z");
    guesses.add(relation(IMPLIES, new Expr.AtLoopEntry(inStep), inStep));
    guesses.add(
        relation(
            IMPLIES,
            new Expr.AtLoopEntry(inStep),
            relation(
                EQUAL, growth(call(iterator, LoopShape.ITERATOR, "position", "()I")), loop.count)));
  }

  private void container(Expr object) {
    for (String owner :
        List.of("java/util/Collection", "java/util/Map", "java/lang/StringBuilder")) {
      if (!loop.varies(object) && hierarchy.isSubtype(object.type(), new Type.ClassType(owner))) {
        Expr size = call(object, owner, owner.endsWith("Builder") ? "length" : "size", "()I");
        counter(size, 1);
        guesses.add(relation(LESS_EQUAL, size, new Expr.AtLoopEntry(size)));
        if (owner.endsWith("Collection")) {
          guesses.add(Expressions.not(call(object, owner, "holdsNull", "()Z")));
        }
      }
    }
  }

  private static Expr call(Expr receiver, String owner, String name, String descriptor) {
    return new Expr.Call(
        receiver, new MethodRef(owner, new Signature(name, descriptor)), List.of(), false);
  }
}
