package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.Variable;
import dev.bml.runtime.support.Ranges;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds in a quantifier's range the values that each variable has to go through: bounds, membership
 * in a collection, an equation, or a type with few values.
 */
final class Domains {
  private static final Type COLLECTION = new Type.ClassType("java/util/Collection");
  private static final Type MAP = new Type.ClassType("java/util/Map");

  private final Hierarchy hierarchy;
  private final List<Variable> variables;
  private final List<Expr> conjuncts;

  /** The positions of the conjuncts that hold of every value in the domains found so far. */
  private final BitSet implied = new BitSet();

  /** The position of the last conjunct that the present domain was read from. */
  private int lastRead;

  /**
   * One nested loop.
   *
   * @param guards what is tested before the domain is evaluated, as that may be undefined otherwise
   */
  record Level(List<Expr> guards, Variable variable, Domain domain) {}

  /** The loops from the outermost, and what is left to test in the innermost. */
  record Plan(List<Level> levels, List<Expr> filters) {}

  private Domains(Hierarchy hierarchy, Expr.Quantified quantified) {
    this.hierarchy = hierarchy;
    this.variables = quantified.variables();
    this.conjuncts = quantified.range().conjuncts();
  }

  /** The same, with all that limits its variables moved from its body to its range. */
  static Expr.Quantified normalised(Expr.Quantified e) {
    List<Expr> range =
        new ArrayList<>(
            e.range().equals(Expr.BooleanLiteral.TRUE) ? List.of() : e.range().conjuncts());
    Expr body = e.body();
    while (e.quantifier() == Expr.Quantifier.FORALL
        && body instanceof Expr.Binary rule
        && rule.operator() == BinaryOperator.IMPLIES) {
      range.addAll(rule.left().conjuncts());
      body = rule.right();
    }
    if (e.quantifier() == Expr.Quantifier.FORALL
        && body instanceof Expr.Binary either
        && either.operator() == BinaryOperator.OR) {
      range.addAll(negated(either.left()));
      body = either.right();
    }
    if (e.quantifier() == Expr.Quantifier.EXISTS || e.quantifier() == Expr.Quantifier.NUM_OF) {
      range.addAll(body.conjuncts());
      body = Expr.BooleanLiteral.TRUE;
    }
    return new Expr.Quantified(e.quantifier(), e.variables(), Formulas.all(range), body, e.type());
  }

  /** The conjuncts of the negation, so that {@code i < 0 || i >= n || p} has bounds. */
  private static List<Expr> negated(Expr condition) {
    if (condition instanceof Expr.Binary test && test.operator() == BinaryOperator.OR) {
      return Stream.concat(negated(test.left()).stream(), negated(test.right()).stream()).toList();
    } else if (condition instanceof Expr.Binary test
        && Instructions.isRelation(test.operator())
        && test.left().type().isIntegral()) {
      return List.of(
          Formulas.test(Instructions.opposite(test.operator()), test.left(), test.right()));
    }
    return condition instanceof Expr.Unary not
        ? not.operand().conjuncts()
        : List.of(Formulas.not(condition));
  }

  /** Whether the conjunct could give one of the variables its domain. */
  static boolean mayLimit(Expr conjunct, List<Variable> variables) {
    for (Variable variable : variables) {
      if (conjunct instanceof Expr.Binary test
          ? limit(test, variable, true) != null || limit(test, variable, false) != null
          : ValueCalls.members(conjunct, variable) != null
              || (conjunct instanceof Expr.Call call
                  && call.arguments().stream()
                      .map(Domains::unwrapped)
                      .anyMatch(new Expr.Bound(variable)::equals))) {
        return true;
      }
    }
    return false;
  }

  static Plan of(Hierarchy hierarchy, Expr.Quantified normalised) {
    return new Domains(hierarchy, normalised).plan();
  }

  private Plan plan() {
    List<Level> levels = new ArrayList<>();
    List<Variable> open = new ArrayList<>(variables);
    while (!open.isEmpty()) {
      Level level = next(open);
      levels.add(level);
      open.remove(level.variable());
    }
    return new Plan(levels, take(conjuncts.size(), List.of()));
  }

  /** The first variable that has a domain, given those before it. */
  private Level next(List<Variable> open) {
    for (Variable variable : open) {
      BitSet before = (BitSet) implied.clone();
      lastRead = 0;
      Domain domain = domain(variable, open);
      if (domain != null) {
        return new Level(take(lastRead, open), variable, domain);
      }
      implied.and(before);
    }
    throw new NotExecutable(
        "the quantifier gives " + open.get(0).name() + " no bounds and no collection");
  }

  /** The conjuncts before a position that are still to be tested, as far as they can be now. */
  private List<Expr> take(int end, List<Variable> open) {
    List<Expr> taken = new ArrayList<>();
    for (int i = implied.nextClearBit(0);
        i < end && !Traits.mentions(conjuncts.get(i), open);
        i = implied.nextClearBit(i)) {
      taken.add(conjuncts.get(i));
      implied.set(i);
    }
    return taken;
  }

  private @Nullable Domain domain(Variable variable, List<Variable> open) {
    Type type = variable.type();
    Domain named = named(variable, open);
    if (named != null) {
      return named;
    } else if (type == Primitive.BOOLEAN) {
      return new Domain.Interval(Formulas.number(0), Formulas.number(1));
    } else if (!type.isIntegral()) {
      return hierarchy.known(type).filter(ClassInfo::isEnum).isEmpty()
          ? null
          : new Domain.Among(
              Intrinsics.call(Ranges.class, "constants", new Expr.ClassLiteral(type)));
    }
    Expr first = bound(variable, false, open, new HashSet<>());
    Expr last = bound(variable, true, open, new HashSet<>());
    if ((first == null || last == null) && Widths.most(type) > Character.MAX_VALUE) {
      return null;
    }
    return new Domain.Interval(
        first != null ? first : Formulas.number(Widths.least(type)),
        last != null ? last : Formulas.number(Widths.most(type)));
  }

  /**
   * For {@code c.contains(x)}, {@code m.containsKey(x)}, {@code m.containsValue(x)} or {@code x ==
   * o}.
   */
  private @Nullable Domain named(Variable variable, List<Variable> open) {
    for (int i = 0; i < conjuncts.size(); i++) {
      Expr elements =
          conjuncts.get(i) instanceof Expr.Call call
              ? members(call, variable)
              : conjuncts.get(i) instanceof Expr.Operation test
                  ? ValueCalls.members(test, variable)
                  : equated(conjuncts.get(i), variable);
      if (elements != null && !Traits.mentions(elements, open)) {
        lastRead = i;
        implied.set(i);
        return new Domain.Among(elements);
      }
    }
    return null;
  }

  private @Nullable Expr members(Expr.Call call, Variable variable) {
    Expr holder = call.receiver();
    if (holder == null
        || call.arguments().size() != 1
        || !unwrapped(call.arguments().get(0)).equals(new Expr.Bound(variable))) {
      return null;
    }
    return !isMembership(hierarchy, call)
        ? null
        : Intrinsics.call(
            Ranges.class,
            switch (call.method().signature().name()) {
              case "containsKey" -> "keys";
              case "containsValue" -> "values";
              default -> "elements";
            },
            holder);
  }

  /**
   * Whether it is {@code contains} of a collection, or {@code containsKey} or {@code containsValue}
   * of a map.
   */
  static boolean isMembership(Hierarchy hierarchy, Expr.Call call) {
    Type owner = Type.ofInternalName(call.method().owner());
    return switch (call.method().signature().name()) {
      case "contains" -> hierarchy.isSubtype(owner, COLLECTION);
      case "containsKey", "containsValue" -> hierarchy.isSubtype(owner, MAP);
      default -> false;
    };
  }

  private static @Nullable Expr equated(Expr conjunct, Variable variable) {
    Expr own = new Expr.Bound(variable);
    return variable.type().isReference()
            && conjunct instanceof Expr.Binary test
            && test.operator() == BinaryOperator.EQUAL
            && (test.left().equals(own) || test.right().equals(own))
        ? new Expr.ArrayLiteral(
            List.of(test.left().equals(own) ? test.right() : test.left()),
            new Type.ArrayType(Type.ClassType.OBJECT))
        : null;
  }

  /** Without the boxing and the conversions that Java adds. */
  private static Expr unwrapped(Expr expr) {
    if (expr instanceof Expr.Cast cast
        && cast.kind() == Expr.CastKind.IMPLICIT
        && cast.type().isIntegral() == cast.operand().type().isIntegral()) {
      return unwrapped(cast.operand());
    }
    return expr instanceof Expr.Call call
            && call.method().signature().name().equals("valueOf")
            && call.arguments().size() == 1
            && call.arguments().get(0).type().equals(JavaLang.unboxed(call.type()))
        ? call.arguments().get(0)
        : expr;
  }

  /** The first or last value. With {@code i < j && j < n}, the bound of j serves i too. */
  private @Nullable Expr bound(
      Variable variable, boolean upper, List<Variable> open, Set<Variable> seen) {
    boolean own = seen.isEmpty();
    seen.add(variable);
    List<Variable> beyond = new ArrayList<>();
    for (int i = 0; i < conjuncts.size(); i++) {
      Expr limit =
          conjuncts.get(i) instanceof Expr.Binary test ? limit(test, variable, upper) : null;
      if (limit != null && !Traits.mentions(limit, open)) {
        lastRead = Math.max(lastRead, i);
        implied.set(i, own || implied.get(i));
        return limit;
      } else if (limit != null && bare(limit, upper) instanceof Expr.Bound other) {
        beyond.add(other.variable());
      }
    }
    for (Variable other : beyond) {
      Expr limit = seen.contains(other) ? null : bound(other, upper, open, seen);
      if (limit != null) {
        return limit;
      }
    }
    return null;
  }

  /** The limit without the constants that only tighten it. */
  private static Expr bare(Expr limit, boolean upper) {
    return limit instanceof Expr.Binary shift
            && shift.type() == Primitive.BIGINT
            && shift.operator() == (upper ? BinaryOperator.SUBTRACT : BinaryOperator.ADD)
            && shift.right() instanceof Expr.IntegerLiteral by
            && by.value().signum() >= 0
        ? bare(shift.left(), upper)
        : limit;
  }

  /** What a comparison says of the variable's first or last value. */
  private static @Nullable Expr limit(Expr.Binary test, Variable variable, boolean upper) {
    BinaryOperator operator = test.operator();
    if (!Instructions.isRelation(operator)
        || operator == BinaryOperator.NOT_EQUAL
        || !test.left().type().isIntegral()) {
      return null;
    }
    boolean less = operator == BinaryOperator.LESS || operator == BinaryOperator.LESS_EQUAL;
    boolean onLeft =
        operator == BinaryOperator.EQUAL
            ? Traits.mentions(test.left(), List.of(variable))
            : less == upper;
    Expr limit =
        solved(onLeft ? test.left() : test.right(), onLeft ? test.right() : test.left(), variable);
    return limit != null && (operator == BinaryOperator.LESS || operator == BinaryOperator.GREATER)
        ? Formulas.exact(
            upper ? BinaryOperator.SUBTRACT : BinaryOperator.ADD, limit, Formulas.number(1))
        : limit;
  }

  /** The value of the variable for which one side, such as {@code i + 1}, equals the other. */
  private static @Nullable Expr solved(Expr side, Expr other, Variable variable) {
    if (side.equals(new Expr.Bound(variable))) {
      return other;
    } else if (side instanceof Expr.Cast cast
        && cast.kind() == Expr.CastKind.IMPLICIT
        && cast.operand().type().isIntegral()) {
      return solved(cast.operand(), other, variable);
    } else if (side instanceof Expr.Binary sum && sum.type() == Primitive.BIGINT) {
      boolean inLeft = Traits.mentions(sum.left(), List.of(variable));
      if (sum.operator() == BinaryOperator.ADD) {
        return solved(
            inLeft ? sum.left() : sum.right(),
            Formulas.exact(BinaryOperator.SUBTRACT, other, inLeft ? sum.right() : sum.left()),
            variable);
      } else if (sum.operator() == BinaryOperator.SUBTRACT) {
        return solved(sum.left(), Formulas.exact(BinaryOperator.ADD, other, sum.right()), variable);
      }
    }
    return null;
  }
}
