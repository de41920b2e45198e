package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.ONE;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Expr.Quantifier;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.IlPrinter;
import dev.bml.verifier.il.Interval;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.library.Model;
import dev.bml.verifier.support.Unsupported;
import dev.bml.verifier.theory.Background;
import dev.bml.verifier.theory.FoldFacts;
import dev.bml.verifier.theory.ValueTheory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Evaluates one quantifier or fold. A reference ranges over the objects that exist, without null; a
 * string or box over all its values.
 */
final class Quantifiers {
  private static final Gap EXTREMES = Gap.limit("the verifier's model of \\min and \\max");

  private final Emitter out;
  private final FoldFacts folds;
  private final Background background;
  private final Evaluator evaluator;
  private final Expr.Quantified expr;
  private final List<Term.Bound> variables = new ArrayList<>();
  private final List<Term> domain = new ArrayList<>();
  private Env env;

  Quantifiers(
      Emitter out,
      FoldFacts folds,
      Background background,
      Evaluator evaluator,
      Typing typing,
      Expr.Quantified expr,
      Env outer) {
    this.out = out;
    this.folds = folds;
    this.background = background;
    this.evaluator = evaluator;
    this.expr = expr;
    this.env = outer.with(inner -> inner.allocating = false);
    for (Variable variable : expr.variables()) {
      Term.Bound bound =
          new Term.Bound(
              (isRanged(variable) ? Term.Bound.RANGED : variable.type().descriptor()) + env.level,
              Sorts.of(variable.type()));
      if (Sorts.isObject(variable.type())) {
        out.declare(bound, Symbols.instanceOf(bound, variable.type()));
      }
      variables.add(bound);
      domain.add(
          Sorts.isObject(variable.type())
              ? and(
                  Symbols.instanceOf(bound, variable.type()),
                  JdkValues.isStringOrBox(variable.type()) || isOverKeys()
                      ? Terms.TRUE
                      : Arithmetic.lt(bound, env.state.get(Heap.ALLOCATED)))
              : and(
                  typing.hasType(bound, variable.type()),
                  typing.holdsExisting(bound, variable.type(), env.state)));
      env = env.bind(variable, new Value(bound, variable.type())).with(inner -> inner.level++);
    }
  }

  /**
   * The JDK's contracts speak of all that a collection finds, which need not exist as an object.
   */
  private boolean isOverKeys() {
    return Exprs.contains(
        expr.range(), part -> part instanceof Expr.Call call && Model.isSearch(call));
  }

  private boolean isRanged(Variable variable) {
    Expr leading =
        expr.body() instanceof Expr.Binary rule && rule.operator() == BinaryOperator.IMPLIES
            ? rule.left()
            : expr.quantifier() == Quantifier.EXISTS ? expr.body() : Expr.BooleanLiteral.TRUE;
    return variable.type().isIntegral()
        && Stream.concat(expr.range().conjuncts().stream(), leading.conjuncts().stream())
            .anyMatch(
                guard ->
                    guard instanceof Expr.Binary test
                        && Instructions.isRelation(test.operator())
                        && test.operator() != BinaryOperator.EQUAL
                        && test.operator() != BinaryOperator.NOT_EQUAL
                        && Exprs.children(test).contains(new Expr.Bound(variable)));
  }

  Value evaluate() {
    Value range = evaluator.evaluate(expr.range(), env);
    Value given = evaluator.evaluate(expr.body(), env);
    Value body =
        expr.type() instanceof Type.ValueType made && expr.quantifier() == Quantifier.SEQ_DEF
            ? given.needing(ValueOperations.fit(List.of(given), made.arguments()))
            : given;
    Term within = and(and(domain), range.term());
    Term defined =
        Terms.forall(
            variables,
            implies(and(domain), and(range.defined(), implies(range.term(), body.defined()))));
    if (expr.quantifier() == Quantifier.FORALL) {
      return new Value(Terms.forall(variables, implies(within, body.term())), expr.type(), defined);
    } else if (expr.quantifier() == Quantifier.EXISTS) {
      // A search stops at its witness, so what lies beyond need not be defined.
      Term found =
          Terms.exists(variables, and(within, range.defined(), body.defined(), body.term()));
      return new Value(
          Terms.exists(variables, and(within, body.term())), expr.type(), Terms.or(defined, found));
    } else if (expr.quantifier() == Quantifier.SEQ_DEF) {
      List<Expr> limits = new ArrayList<>(expr.range().conjuncts());
      Term low = bound(0, limits, false);
      Term element =
          Terms.put(
              Sorts.toStack(body.term()),
              variables.get(0),
              Arithmetic.add(ValueTheory.POSITION, low));
      return new Value(
          background.values().sequence(Arithmetic.sub(bound(0, limits, true), low), element),
          expr.type(),
          defined);
    } else if (expr.quantifier() == Quantifier.INFINITE_UNION) {
      Term member =
          Terms.exists(
              variables,
              and(
                  within,
                  background
                      .values()
                      .has(Type.ValueType.Kind.LOCSET, body.term(), ValueTheory.LOCATION)));
      return new Value(
          background.values().define(Type.ValueType.Kind.LOCSET, null, member, Terms.ZERO),
          expr.type(),
          defined);
    } else if (body.term().sort().isFloat()) {
      throw new Unsupported(
          "a fold over floating-point numbers, whose value depends on their order");
    } else if (expr.quantifier() == Quantifier.MIN || expr.quantifier() == Quantifier.MAX) {
      return new Value(extreme(within, body.term()), expr.type(), defined);
    }
    return new Value(
        Arithmetic.wrap(Sorts.of(expr.type()), fold(body.term())), expr.type(), defined);
  }

  /** Each variable takes its bounds from the range; the conjuncts that are left filter the body. */
  private Term fold(Term body) {
    List<Expr> conjuncts = new ArrayList<>(expr.range().conjuncts());
    List<Term> bounds = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      bounds.add(bound(i, conjuncts, false));
      bounds.add(bound(i, conjuncts, true));
    }
    Term filter =
        and(conjuncts.stream().map(conjunct -> evaluator.evaluate(conjunct, env).term()).toList());
    Op op = expr.quantifier() == Quantifier.PRODUCT ? Op.MUL : Op.ADD;
    Term unit = op == Op.MUL ? ONE : Terms.ZERO;
    Term total =
        expr.quantifier() == Quantifier.NUM_OF
            ? Terms.bit(and(filter, body))
            : Terms.ite(
                filter,
                body,
                body.sort() == Sort.Scalar.REAL ? Arithmetic.convert(body.sort(), unit) : unit);
    for (int i = variables.size() - 1; i >= 0; i--) {
      total = folds.fold(op, variables.get(i), bounds.get(2 * i), bounds.get(2 * i + 1), total);
    }
    return total;
  }

  /**
   * The first value of a variable, or the one past its last. The conjunct that gives it is removed.
   */
  private Term bound(int position, List<Expr> conjuncts, boolean upper) {
    Variable variable = expr.variables().get(position);
    List<Variable> unknown = expr.variables().subList(position, variables.size());
    for (Expr conjunct : List.copyOf(conjuncts)) {
      if (conjunct instanceof Expr.Binary test
          && Instructions.isRelation(test.operator())
          && test.operator() != BinaryOperator.EQUAL
          && test.operator() != BinaryOperator.NOT_EQUAL) {
        boolean less =
            test.operator() == BinaryOperator.LESS || test.operator() == BinaryOperator.LESS_EQUAL;
        boolean strict =
            test.operator() == BinaryOperator.LESS || test.operator() == BinaryOperator.GREATER;
        Expr own = less == upper ? test.left() : test.right();
        Expr other = less == upper ? test.right() : test.left();
        if (own.equals(new Expr.Bound(variable))
            && other.type().isIntegral()
            && !Exprs.contains(
                other, part -> part instanceof Expr.Bound b && unknown.contains(b.variable()))) {
          conjuncts.remove(conjunct);
          Term limit = evaluator.evaluate(other, env).term();
          return clamp(strict == upper ? limit : Arithmetic.add(limit, ONE), variable);
        }
      }
    }
    Interval all = variable.type().isIntegral() ? Sorts.of(variable.type()).interval() : null;
    if (all == null) {
      throw new Unsupported("a fold over " + variable.name() + ", which has no integer bounds");
    }
    return new Term.Int(upper ? all.high().add(BigInteger.ONE) : all.low());
  }

  /** A variable takes only the values of its type, however wide its range is written. */
  private static Term clamp(Term bound, Variable variable) {
    Interval all = Sorts.of(variable.type()).interval();
    if (all == null) {
      return bound;
    }
    Term low = new Term.Int(all.low());
    Term limit = new Term.Int(all.high().add(BigInteger.ONE));
    return Terms.ite(
        Arithmetic.lt(bound, low), low, Terms.ite(Arithmetic.lt(limit, bound), limit, bound));
  }

  /**
   * The greatest or least value is one that is reached and that none passes. With no values, it is
   * the type's other end.
   */
  private Term extreme(Term within, Term body) {
    if (variables.stream().anyMatch(variable -> variable.sort().interval() == null)) {
      throw new Unsupported("\\max or \\min over an unbounded variable, where there may be none");
    }
    boolean max = expr.quantifier() == Quantifier.MAX;
    Set<Term> free = new LinkedHashSet<>();
    Term both = and(within, Terms.eq(body, new Term.Bound("extreme", body.sort())));
    Set<Term.Bound> outer = new HashSet<>(within.loose());
    outer.addAll(body.loose());
    variables.forEach(outer::remove);
    Term shape =
        Terms.substitute(
            both,
            part -> {
              if (!outer.containsAll(part.loose())) {
                return null;
              }
              free.add(part);
              return new Term.Var(
                  "hole" + List.copyOf(free).indexOf(part),
                  part.sort().isInteger() ? Sort.Scalar.INTEGER : part.sort(),
                  true);
            });
    List<Term> arguments = List.copyOf(free);
    List<Sort> sorts =
        arguments.stream()
            .map(term -> term.sort().isInteger() ? Sort.Scalar.INTEGER : term.sort())
            .toList();
    String name = expr.quantifier() + " " + expr.body().type() + IlPrinter.print(shape) + sorts;
    Term value =
        background.uninterpreted(
            Reason.JML_OPERATOR,
            EXTREMES,
            new Symbol(name, sorts, body.sort().isInteger() ? Sort.Scalar.INTEGER : body.sort()),
            arguments);
    Map<Term, Term> witnesses = new HashMap<>();
    variables.forEach(
        variable ->
            witnesses.put(
                variable,
                background.uninterpreted(
                    Reason.JML_OPERATOR,
                    EXTREMES,
                    new Symbol(variable.name() + " of " + name, sorts, variable.sort()),
                    arguments)));
    Interval ends = Sorts.of(expr.body().type()).interval();
    Term empty =
        ends == null ? Terms.TRUE : Terms.eq(value, new Term.Int(max ? ends.low() : ends.high()));
    Term reached =
        Terms.substitute(
            and(within, Terms.eq(body, value)),
            part -> Collections.disjoint(part.loose(), variables) ? part : witnesses.get(part));
    out.assume(
        Reason.JML_OPERATOR,
        Terms.forall(
            variables,
            implies(
                within,
                and(reached, max ? Arithmetic.le(body, value) : Arithmetic.le(value, body)))));
    out.assume(Reason.JML_OPERATOR, Terms.or(reached, empty));
    return value;
  }
}
