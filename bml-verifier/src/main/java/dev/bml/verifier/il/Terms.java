package dev.bml.verifier.il;

import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Term.App;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds terms of logic and maps, folding what is plain without a solver. */
public final class Terms {
  public static final Term TRUE = new Term.Bool(true);
  public static final Term FALSE = new Term.Bool(false);
  public static final Term ZERO = integer(0);
  public static final Term ONE = integer(1);
  public static final Term NULL = ZERO;

  private Terms() {}

  public static Term bool(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Term integer(long value) {
    return new Term.Int(BigInteger.valueOf(value));
  }

  /** The default value of a field or element. */
  public static Term zero(Sort sort) {
    if (sort instanceof Sort.Mapping map) {
      return constantMap(map, zero(map.value()));
    } else if (sort == Scalar.REAL) {
      return Arithmetic.convert(sort, ZERO);
    }
    return sort.isFloat() ? new Term.Floating(0, sort) : sort == Scalar.BOOL ? FALSE : ZERO;
  }

  public static Term not(Term a) {
    if (a instanceof Term.Bool b) {
      return bool(!b.value());
    }
    return a instanceof App app && app.op() == Op.NOT ? app.arg(0) : raw(Op.NOT, Scalar.BOOL, a);
  }

  public static Term and(Term... operands) {
    return and(List.of(operands));
  }

  public static Term and(List<Term> operands) {
    return junction(Op.AND, operands, TRUE);
  }

  public static Term or(Term... operands) {
    return or(List.of(operands));
  }

  public static Term or(List<Term> operands) {
    return junction(Op.OR, operands, FALSE);
  }

  private static Term junction(Op op, List<Term> operands, Term unit) {
    Set<Term> kept = new LinkedHashSet<>();
    for (Term operand : operands) {
      if (operand instanceof Term.Bool) {
        if (!operand.equals(unit)) {
          return operand;
        }
      } else {
        kept.add(operand);
      }
    }
    for (Term operand : kept) {
      if (operand instanceof App app && app.op() == Op.NOT && kept.contains(app.arg(0))) {
        return not(unit);
      }
    }
    return kept.isEmpty()
        ? unit
        : kept.size() == 1
            ? kept.iterator().next()
            : new App(op, Scalar.BOOL, "", List.copyOf(kept));
  }

  public static Term implies(Term a, Term b) {
    if (a instanceof Term.Bool || b instanceof Term.Bool) {
      return or(not(a), b);
    }
    return a.equals(b) ? TRUE : raw(Op.IMPLIES, Scalar.BOOL, a, b);
  }

  public static Term eq(Term a, Term b) {
    if (a.equals(b)) {
      return TRUE;
    } else if (isConstant(a) && a.getClass() == b.getClass()) {
      return FALSE;
    } else if (b instanceof Term.Bool truth) {
      return truth.value() ? a : not(a);
    } else if (a instanceof Term.Bool || (a instanceof Term.Int && !(b instanceof Term.Int))) {
      return eq(b, a);
    } else if (b instanceof Term.Int && isChoiceOfConstants(a)) {
      App choice = (App) a;
      return ite(choice.arg(0), eq(choice.arg(1), b), eq(choice.arg(2), b));
    } else if (a instanceof Term.Text && b.equals(NULL)) {
      return FALSE;
    }
    return raw(Op.EQ, Scalar.BOOL, a, b);
  }

  public static Term ne(Term a, Term b) {
    return not(eq(a, b));
  }

  private static boolean isConstant(Term a) {
    return !(a instanceof App || a instanceof Term.Var || a instanceof Term.Bound);
  }

  /** Whether this is what a comparison leaves on the JVM's stack, such as {@code c ? 1 : 0}. */
  static boolean isChoiceOfConstants(Term a) {
    return a instanceof App app
        && app.op() == Op.ITE
        && app.arg(1) instanceof Term.Int
        && (app.arg(2) instanceof Term.Int
            || (app.arg(2) instanceof App inner
                && inner.op() == Op.ITE
                && inner.arg(1) instanceof Term.Int
                && inner.arg(2) instanceof Term.Int));
  }

  public static Term ite(Term condition, Term a, Term b) {
    if (condition instanceof Term.Bool known) {
      return known.value() ? a : b;
    } else if (a.equals(b)) {
      return a;
    } else if (a instanceof Term.Bool known) {
      return known.value() ? or(condition, b) : and(not(condition), b);
    } else if (b instanceof Term.Bool known) {
      return known.value() ? or(not(condition), a) : and(condition, a);
    }
    return raw(Op.ITE, a.sort().equals(b.sort()) ? a.sort() : Scalar.INTEGER, condition, a, b);
  }

  /** A truth value as the JVM holds it. */
  public static Term bit(Term truth) {
    return ite(truth, ONE, ZERO);
  }

  /** The term under another sort, which must hold its value. */
  static Term as(Sort sort, Term term) {
    if (term.sort().equals(sort)) {
      return term;
    }
    return raw(Op.FITS, sort, term);
  }

  /** The term without the sort that a function's parameter gave it. */
  public static Term bare(Term term) {
    return term instanceof App app && app.op() == Op.FITS ? app.arg(0) : term;
  }

  /** Says that a value from a map or function lies within its sort. */
  public static Term typed(Term value) {
    boolean unknown =
        value.is(Op.SELECT)
            || value.is(Op.APPLY)
            || value instanceof Term.Var
            || value instanceof Term.Bound;
    return unknown && value.sort().isBoundedNumber() ? raw(Op.TYPED, Scalar.BOOL, value) : TRUE;
  }

  public static Term select(Term map, Term index) {
    if (map instanceof App app && app.op() == Op.CONSTANT_MAP) {
      return app.arg(0);
    } else if (map instanceof App app
        && app.op() == Op.STORE
        && eq(app.arg(1), index) instanceof Term.Bool same) {
      return same.value() ? app.arg(2) : select(app.arg(0), index);
    }
    return raw(Op.SELECT, ((Sort.Mapping) map.sort()).value(), map, index);
  }

  public static Term store(Term map, Term index, Term value) {
    boolean overwrites = map instanceof App app && app.op() == Op.STORE && app.arg(1).equals(index);
    return raw(Op.STORE, map.sort(), overwrites ? ((App) map).arg(0) : map, index, value);
  }

  public static Term constantMap(Sort.Mapping sort, Term value) {
    return raw(Op.CONSTANT_MAP, sort, value);
  }

  public static Term forall(List<Term.Bound> variables, Term body) {
    return quantify(Op.FORALL, variables, body);
  }

  public static Term exists(List<Term.Bound> variables, Term body) {
    return quantify(Op.EXISTS, variables, body);
  }

  /** The formula for all values of the bound variables that are loose in it. */
  public static Term close(Term formula) {
    return forall(
        formula.loose().stream().sorted(Comparator.comparing(Term.Bound::name)).toList(), formula);
  }

  private static Term quantify(Op op, List<? extends Term> variables, Term body) {
    List<Term> args = new ArrayList<>(variables);
    args.retainAll(body.loose());
    if (args.isEmpty()) {
      return body;
    }
    args.add(body);
    return new App(op, Scalar.BOOL, "", args);
  }

  /** The same operator over other operands. */
  public static Term rebuild(App app, List<Term> args) {
    return switch (app.op()) {
      case NOT -> not(args.get(0));
      case AND -> and(args);
      case OR -> or(args);
      case IMPLIES -> implies(args.get(0), args.get(1));
      case EQ -> eq(args.get(0), args.get(1));
      case ITE -> ite(args.get(0), args.get(1), args.get(2));
      case TYPED -> typed(args.get(0));
      case SELECT -> select(args.get(0), args.get(1));
      case STORE -> store(args.get(0), args.get(1), args.get(2));
      case CONSTANT_MAP -> raw(Op.CONSTANT_MAP, app.sort(), args.get(0));
      case FORALL, EXISTS ->
          quantify(app.op(), args.subList(0, args.size() - 1), args.get(args.size() - 1));
      case APPLY ->
          new Symbol(app.symbol(), app.args().stream().map(Term::sort).toList(), app.sort())
              .apply(args);
      default -> Arithmetic.rebuild(app, args);
    };
  }

  /** Replaces each outermost part for which the function gives a replacement. */
  public static Term substitute(Term term, Function<Term, @Nullable Term> replacement) {
    return substitute(term, replacement, new IdentityHashMap<>());
  }

  private static Term substitute(
      Term term, Function<Term, @Nullable Term> replacement, IdentityHashMap<Term, Term> done) {
    Term result = done.get(term);
    if (result == null) {
      result = replacement.apply(term);
      if (result == null && term instanceof App app) {
        List<Term> args = new ArrayList<>(app.args().size());
        for (Term arg : app.args()) {
          args.add(substitute(arg, replacement, done));
        }
        result = args.equals(app.args()) ? term : rebuild(app, args);
      }
      result = result == null ? term : result;
      done.put(term, result);
    }
    return result;
  }

  /**
   * The term with a value wherever the variable is loose. No quantifier in it may bind a variable
   * of the value.
   */
  public static Term put(Term term, Term variable, Term value) {
    return substitute(
        term,
        part -> !part.loose().contains(variable) ? part : part.equals(variable) ? value : null);
  }

  /** Adds the term and its parts to a set, each after its operands. */
  public static void collect(Term term, Set<Term> into) {
    if (!into.contains(term)) {
      if (term instanceof App app) {
        for (Term arg : app.args()) {
          collect(arg, into);
        }
      }
      into.add(term);
    }
  }

  static Term raw(Op op, Sort sort, Term... args) {
    return new App(op, sort, "", List.of(args));
  }

  /** A fact for all values of its loose variables that lie within their sorts. */
  public static Term closeWithinSorts(Term fact) {
    List<Term> bounds =
        fact.loose().stream()
            .sorted(Comparator.comparing(Term.Bound::name))
            .map(Terms::typed)
            .toList();
    return close(implies(and(bounds), fact));
  }
}
