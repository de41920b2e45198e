package dev.bml.verifier.theory;

import static dev.bml.verifier.il.Arithmetic.le;
import static dev.bml.verifier.il.Arithmetic.lt;
import static dev.bml.verifier.il.Sort.Scalar.INTEGER;
import static dev.bml.verifier.il.Terms.ONE;
import static dev.bml.verifier.il.Terms.ZERO;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.IlPrinter;
import dev.bml.verifier.il.Interval;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Sums and products over a range. Each is a function of its bounds and of the parts of its body
 * that do not depend on the index, so two with the same shape are the same function.
 */
public final class FoldFacts {
  private static final int MAX_UNROLLED = 12;
  private static final int MAX_PAIRED = 6;

  private final Map<String, Shape> shapes = new HashMap<>();

  /** A body over the holes, of which the first is the index. */
  private record Shape(Op op, Symbol symbol, List<Term.Bound> holes, Term body, boolean counts) {}

  /**
   * The sum or product of the body for each index from {@code low} up to, but without, {@code
   * limit}.
   */
  public Term fold(Op op, Term.Bound index, Term low, Term limit, Term body) {
    List<Term.Bound> holes = new ArrayList<>(List.of(new Term.Bound("hole0", INTEGER)));
    List<Term> arguments = new ArrayList<>(List.of(low, limit));
    Term shape = abstracted(body, new HashMap<>(Map.of(index, holes.get(0))), holes, arguments);
    List<Sort> sorts = Stream.concat(Stream.of(INTEGER), holes.stream().map(Term::sort)).toList();
    Symbol symbol =
        new Symbol(
            op + " " + IlPrinter.print(shape) + sorts,
            sorts,
            body.sort().isInteger() ? INTEGER : body.sort());
    Interval bounds = body.interval();
    shapes.merge(
        symbol.name(),
        new Shape(
            op,
            symbol,
            holes,
            shape,
            bounds != null && Interval.of(0, 1).contains(bounds) && shape.is(Op.ITE)),
        (known, again) -> known.counts() ? again : known);
    return symbol.apply(arguments);
  }

  public boolean isFold(Term term) {
    return term instanceof Term.App app && shapes.containsKey(app.symbol());
  }

  private static Term abstracted(
      Term term, Map<Term, Term> bound, List<Term.Bound> holes, List<Term> arguments) {
    if (bound.containsKey(term)) {
      return Objects.requireNonNull(bound.get(term));
    } else if (term instanceof Term.App app
        && !Collections.disjoint(term.loose(), bound.keySet())) {
      if (app.op() == Op.FORALL || app.op() == Op.EXISTS) {
        app.args()
            .subList(0, app.args().size() - 1)
            .forEach(
                inner ->
                    bound.put(
                        inner,
                        new Term.Bound("inner" + bound.size() + inner.sort(), inner.sort())));
      }
      boolean choosesConstants =
          app.op() == Op.ITE && app.arg(1) instanceof Term.Int && app.arg(2) instanceof Term.Int;
      return Terms.rebuild(
          app,
          app.args().stream()
              .map(
                  arg ->
                      choosesConstants && arg instanceof Term.Int
                          ? arg
                          : abstracted(arg, bound, holes, arguments))
              .toList());
    } else if (term instanceof Term.TypeName) {
      return term;
    }
    Term.Bound hole =
        new Term.Bound(
            "hole" + holes.size(), term.sort().isBoundedNumber() ? INTEGER : term.sort());
    holes.add(hole);
    arguments.add(term);
    return hole;
  }

  List<Term> about(Set<Term> terms) {
    List<Term> facts = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    Set<Term> round = terms;
    // A second round unfolds the folds inside the bodies of the first.
    for (int depth = 0; depth < 2 && !shapes.isEmpty(); depth++) {
      Map<String, List<Use>> uses = new LinkedHashMap<>();
      for (Term term : round) {
        if (term instanceof Term.App app
            && shapes.containsKey(app.symbol())
            && app.loose().isEmpty()
            && seen.add(app)) {
          uses.computeIfAbsent(app.symbol(), unused -> new ArrayList<>())
              .add(new Use(Objects.requireNonNull(shapes.get(app.symbol())), app, facts));
        }
      }
      uses.values().forEach(FoldFacts::relate);
      Set<Term> all = new LinkedHashSet<>();
      facts.forEach(fact -> Terms.collect(fact, all));
      all.removeIf(term -> term instanceof Term.App app && uses.containsKey(app.symbol()));
      round = all;
    }
    return facts;
  }

  private static void relate(List<Use> uses) {
    uses.forEach(Use::unfold);
    for (Use a : uses.subList(0, Math.min(MAX_PAIRED, uses.size()))) {
      uses.stream().limit(MAX_PAIRED).filter(b -> !b.equals(a)).forEach(a::compare);
    }
  }

  /** One fold of a query. */
  private static final class Use {
    private final Shape shape;
    private final Term low;
    private final Term limit;
    private final List<Term> rest;
    private final List<Term> facts;

    Use(Shape shape, Term.App app, List<Term> facts) {
      this.shape = shape;
      this.low = Terms.bare(app.arg(0));
      this.limit = Terms.bare(app.arg(1));
      this.rest = app.args().stream().skip(2).map(Terms::bare).toList();
      this.facts = facts;
    }

    private Term over(Term from, Term to) {
      return shape.symbol().apply(Stream.concat(Stream.of(from, to), rest.stream()).toList());
    }

    private Term at(Term index) {
      return Terms.substitute(
          shape.body(),
          part -> {
            int hole = part instanceof Term.Bound bound ? shape.holes().indexOf(bound) : -1;
            return hole < 0 ? null : hole == 0 ? index : rest.get(hole - 1);
          });
    }

    private Term combine(Term a, Term b) {
      return Arithmetic.binary(shape.op(), a, b);
    }

    private Term constant(Term value) {
      return Arithmetic.convert(shape.symbol().result(), value);
    }

    void unfold() {
      boolean known =
          low instanceof Term.Int a
              && limit instanceof Term.Int b
              && b.value().subtract(a.value()).intValue() <= MAX_UNROLLED;
      Term to = limit;
      for (int step = 0; step < (known ? MAX_UNROLLED : 2); step++) {
        Term last = Arithmetic.sub(to, ONE);
        bound(low, to);
        facts.add(implies(lt(low, to), eq(over(low, to), combine(over(low, last), at(last)))));
        to = last;
      }
      bound(low, to);
      Term next = Arithmetic.add(low, ONE);
      facts.add(implies(lt(low, limit), eq(over(low, limit), combine(at(low), over(next, limit)))));
      bound(next, limit);
      if (shape.op() == Op.MUL && low instanceof Term.Int) {
        tabulate();
      }
    }

    /**
     * A factorial or a power of a constant soon outgrows a long, so all its values that code can
     * hold are listed. Unfolding alone never shows that it does not overflow.
     */
    private void tabulate() {
      Term product = ONE;
      Term to = low;
      for (int step = 0; step < Long.SIZE && at(to) instanceof Term.Int factor; step++) {
        product = combine(product, factor);
        to = Arithmetic.add(to, ONE);
        if (!(product instanceof Term.Int known) || known.value().bitLength() > 2 * Long.SIZE) {
          return;
        }
        facts.add(implies(eq(limit, to), eq(over(low, limit), constant(product))));
      }
    }

    /**
     * An empty fold is its unit, a count lies between 0 and the range's size, and a negative sum
     * has a negative term.
     */
    private void bound(Term from, Term to) {
      Term value = over(from, to);
      facts.add(implies(le(to, from), eq(value, constant(shape.op() == Op.ADD ? ZERO : ONE))));
      if (shape.counts() && shape.op() == Op.ADD) {
        facts.add(implies(le(from, to), and(le(ZERO, value), le(value, Arithmetic.sub(to, from)))));
      } else if (shape.op() == Op.ADD && to.equals(limit)) {
        Term witness = witness("negative", List.of(value, from, to));
        facts.add(
            implies(
                lt(value, constant(ZERO)),
                and(Arithmetic.within(from, witness, to), lt(at(witness), constant(ZERO)))));
      }
    }

    private Term witness(String kind, List<Term> of) {
      List<Term> arguments = Stream.concat(of.stream(), rest.stream()).toList();
      List<Sort> sorts =
          arguments.stream().map(term -> term.sort().isInteger() ? INTEGER : term.sort()).toList();
      return new Symbol(kind + shape.symbol().name(), sorts, INTEGER).apply(arguments);
    }

    /**
     * A longer range splits into a shorter one and the rest; bodies that agree give the same fold.
     */
    void compare(Use other) {
      if (rest.equals(other.rest)) {
        if (low.equals(other.low)) {
          facts.add(
              implies(
                  and(le(low, other.limit), le(other.limit, limit)),
                  eq(over(low, limit), combine(over(low, other.limit), over(other.limit, limit)))));
          bound(other.limit, limit);
        }
        return;
      }
      Term witness =
          witness("differs", Stream.concat(Stream.of(low, limit), other.rest.stream()).toList());
      facts.add(
          Terms.or(
              eq(over(low, limit), other.over(low, limit)),
              and(
                  Arithmetic.within(low, witness, limit),
                  Terms.ne(at(witness), other.at(witness)))));
    }
  }
}
