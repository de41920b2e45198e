package dev.bml.verifier.infer;

import static dev.bml.attributes.Expr.BinaryOperator.ADD;
import static dev.bml.attributes.Expr.BinaryOperator.EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.GREATER;
import static dev.bml.attributes.Expr.BinaryOperator.GREATER_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.IMPLIES;
import static dev.bml.attributes.Expr.BinaryOperator.LESS;
import static dev.bml.attributes.Expr.BinaryOperator.LESS_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.MULTIPLY;
import static dev.bml.attributes.Expr.BinaryOperator.NOT_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.OR;
import static dev.bml.attributes.Expr.BinaryOperator.SUBTRACT;
import static dev.bml.verifier.bytecode.Expressions.not;
import static dev.bml.verifier.bytecode.Expressions.number;
import static dev.bml.verifier.bytecode.Expressions.relation;
import static dev.bml.verifier.infer.Formulas.call;
import static dev.bml.verifier.infer.Formulas.growth;
import static dev.bml.verifier.infer.Formulas.mentions;
import static dev.bml.verifier.infer.Formulas.minus;
import static dev.bml.verifier.infer.Formulas.plus;
import static dev.bml.verifier.infer.Formulas.unbounded;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.bytecode.Flow;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Program;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Likely invariants of a loop: bounds, counters and sizes, and then the facts about elements. */
public final class LoopGuesses {
  private static final int MAX_GUESSES = 140;
  private static final int MAX_RELATED = 4;

  private static final String DATE = JdkTypes.LOCAL_DATE.name();

  private final LoopShape loop;
  private final @Nullable Contract contract;
  private final Set<Expr> guesses = new LinkedHashSet<>();

  private LoopGuesses(LoopShape loop, @Nullable Contract contract) {
    this.loop = loop;
    this.contract = contract;
  }

  /** The contract, if given, is the method's own; its clauses often hold in part on the way. */
  public static List<Expr> of(Program program, Flow flow, int head, @Nullable Contract contract) {
    LoopShape loop = new LoopShape(program, flow, head);
    Containers containers = new Containers(loop);
    LoopGuesses all = new LoopGuesses(loop, contract);
    loop.guards.stream().map(LoopGuesses::inDays).forEach(all::guard);
    loop.changed.forEach(all::variable);
    all.relations();
    all.guesses.addAll(containers.guesses);
    all.sizes(containers.sizes);
    loop.positions.forEach(all::position);
    all.guesses.addAll(new RangeGuesses(loop).all());
    if (contract != null) {
      all.guesses.addAll(new ContractGuesses(loop, contract).all());
    }
    return all.guesses.stream().limit(MAX_GUESSES).toList();
  }

  private Expr perIteration(long step) {
    return step == 1
        ? loop.count
        : new Expr.Binary(MULTIPLY, number(step), loop.count, Primitive.BIGINT);
  }

  private Expr onceStarted(Expr fact) {
    return relation(OR, relation(EQUAL, loop.count, number(0)), fact);
  }

  private static Expr day(Expr date) {
    return call(date, DATE, "toEpochDay", "()J");
  }

  /** A comparison of dates as one of numbers. */
  private static Expr inDays(Expr guard) {
    if (guard instanceof Expr.Unary negation) {
      return not(inDays(negation.operand()));
    }
    return guard instanceof Expr.Call test
            && test.receiver() != null
            && test.method().owner().equals(DATE)
            && Set.of("isBefore", "isAfter").contains(test.method().signature().name())
            && test.arguments().get(0).type().equals(test.receiver().type())
        ? relation(
            test.method().signature().name().equals("isBefore") ? LESS : GREATER,
            day(test.receiver()),
            day(test.arguments().get(0)))
        : guard;
  }

  /** A guard that held a step ago still nearly holds, unless the loop has not run yet. */
  private void guard(Expr guard) {
    if (!(guard instanceof Expr.Binary test)
        || !test.left().type().isIntegral()
        || !loop.varies(test)) {
      return;
    }
    boolean down = test.operator() == GREATER || test.operator() == GREATER_EQUAL;
    Expr low = unbounded(down ? test.right() : test.left());
    Expr high = unbounded(down ? test.left() : test.right());
    long closing = Math.max(1, stride(low) + stride(high));
    boolean strict = test.operator() != LESS_EQUAL && test.operator() != GREATER_EQUAL;
    Expr nearly = relation(LESS_EQUAL, low, plus(high, number(strict ? closing - 1 : closing)));
    guesses.add(nearly);
    guesses.add(onceStarted(nearly));
    guesses.add(
        test.operator() == NOT_EQUAL || test.operator() == EQUAL
            ? relation(GREATER_EQUAL, low, high)
            : guard);
    guesses.add(relation(LESS_EQUAL, low, high));
    if (Exprs.contains(low, part -> part instanceof Expr.Binary b && b.operator() == MULTIPLY)) {
      Expr before =
          Exprs.replace(
              low,
              part ->
                  loop.steps.containsKey(part) ? minus(part, number(loop.steps.get(part))) : null);
      guesses.add(onceStarted(relation(strict ? LESS : LESS_EQUAL, before, high)));
    }
    for (LoopShape.Store store : loop.stores) {
      if (store.target().type().isIntegral()
          && (low.equals(store.value()) || high.equals(store.value()))) {
        guesses.add(relation(LESS, store.target(), high));
        guesses.add(relation(LESS_EQUAL, store.target(), high));
      }
    }
  }

  private long stride(Expr value) {
    return value instanceof Expr.Binary sum
        ? stride(sum.left()) + stride(sum.right())
        : Math.abs(loop.steps.getOrDefault(value, 0L));
  }

  private void variable(Expr value) {
    Type type = value.type();
    if (type.isReference() || (type.isIntegral() && !loop.steps.containsKey(value))) {
      guesses.add(
          relation(
              IMPLIES,
              relation(EQUAL, loop.count, number(0)),
              relation(EQUAL, value, new Expr.AtLoopEntry(value))));
    }
    if (type.isReference()) {
      reference(value);
    } else if (type == Primitive.DOUBLE || type == Primitive.FLOAT) {
      guesses.add(relation(GREATER_EQUAL, value, new Expr.FloatLiteral(0, type)));
      guesses.add(relation(GREATER_EQUAL, value, new Expr.AtLoopEntry(value)));
    } else if (type.isIntegral()) {
      integer(value);
    }
  }

  private void reference(Expr value) {
    Expr present = relation(NOT_EQUAL, value, new Expr.NullLiteral());
    guesses.add(present);
    guesses.add(onceStarted(present));
    if (value.type().equals(Type.ClassType.STRING)) {
      counter(call(value, Type.ClassType.STRING.name(), "length", "()I"), 1);
    } else if (value.type().equals(new Type.ClassType(DATE))) {
      counter(day(value), 1);
    } else if (value.type() instanceof Type.ClassType named
        && Set.of(JdkTypes.BIG_DECIMAL.name(), JdkTypes.BIG_INTEGER.name())
            .contains(named.name())) {
      guesses.add(relation(GREATER_EQUAL, call(value, named.name(), "signum", "()I"), number(0)));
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
      strides(value);
      if (loop.isSum(value)) {
        for (long limit : TermBounds.of(loop, value, contract)) {
          guesses.add(relation(LESS_EQUAL, growth(value), perIteration(limit)));
          guesses.add(relation(GREATER_EQUAL, growth(value), perIteration(-limit)));
        }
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

  /** A value that goes up or down by an amount that the loop does not change. */
  private void strides(Expr value) {
    for (LoopShape.Store store : loop.stores) {
      if (store.target().equals(value)
          && store.value() instanceof Expr.Binary sum
          && (sum.operator() == ADD || sum.operator() == SUBTRACT)
          && sum.left().equals(value)
          && sum.right() instanceof Expr.Local amount
          && !loop.varies(amount)) {
        Expr total = new Expr.Binary(MULTIPLY, amount, loop.count, Primitive.BIGINT);
        guesses.add(
            relation(
                EQUAL, growth(value), sum.operator() == ADD ? total : minus(number(0), total)));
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
        }
        if (numbers.indexOf(a) < numbers.indexOf(b)) {
          Expr both = plus(growth(a), growth(b));
          // One may be paid out of the other.
          guesses.add(
              loop.steps.containsKey(a) && loop.steps.containsKey(b)
                  ? relation(EQUAL, both, loop.count)
                  : relation(LESS_EQUAL, both, number(0)));
        }
      }
    }
  }

  private void sizes(Map<Expr, Long> sizes) {
    sizes.forEach(
        (size, step) -> {
          counter(size, step < 0 ? -1 : 1);
          if (Math.abs(step) > 1) {
            counter(size, step);
          }
          guesses.add(relation(LESS_EQUAL, size, new Expr.AtLoopEntry(size)));
        });
    List<Expr> all = sizes.keySet().stream().limit(MAX_RELATED).toList();
    for (int i = 0; i < all.size(); i++) {
      Expr added = growth(all.get(i));
      for (Expr other : all.subList(0, i)) {
        // Elements are sorted into two containers, or moved from one to the other.
        guesses.add(relation(EQUAL, plus(added, growth(other)), loop.count));
        guesses.add(relation(EQUAL, plus(added, growth(other)), number(0)));
      }
      for (Expr counter : loop.steps.keySet()) {
        if (!loop.isIndex(counter)) {
          guesses.add(relation(EQUAL, added, growth(counter)));
        }
      }
    }
  }

  /** A position that jumps through a string or list stays inside it while the loop goes on. */
  private void position(Expr position, Expr length) {
    if (loop.varies(position) && !loop.isIndex(position) && !loop.varies(length)) {
      Expr inside = relation(LESS_EQUAL, unbounded(position), length);
      guesses.add(inside);
      for (Expr guard : loop.guards) {
        if (guard instanceof Expr.Binary test
            && test.right() instanceof Expr.IntegerLiteral
            && loop.changed.contains(test.left())
            && mentions(position, test.left())) {
          guesses.add(relation(IMPLIES, guard, inside));
          guesses.add(relation(IMPLIES, guard, relation(LESS_EQUAL, loop.count, test.left())));
        }
      }
    }
  }
}
