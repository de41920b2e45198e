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
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One fold of a query, and the facts that every query gets about it. */
final class Fold {
  private static final int MAX_UNROLLED = 12;

  final Shape shape;
  final Term low;
  final Term limit;

  /** The terms for the holes after the index. */
  final List<Term> rest;

  final List<Term> facts;

  /** A body over the holes, of which the first is the index. */
  record Shape(Op op, Symbol symbol, List<Term.Bound> holes, Term body, boolean counts) {}

  Fold(Shape shape, Term.App app, List<Term> facts) {
    this.shape = shape;
    this.low = Terms.bare(app.arg(0));
    this.limit = Terms.bare(app.arg(1));
    this.rest = app.args().stream().skip(2).map(Terms::bare).toList();
    this.facts = facts;
  }

  Term over(Term from, Term to) {
    return shape.symbol().apply(Stream.concat(Stream.of(from, to), rest.stream()).toList());
  }

  Term at(Term index) {
    return Abstraction.fill(
        shape.body(), shape.holes(), Stream.concat(Stream.of(index), rest.stream()).toList());
  }

  Term value() {
    return over(low, limit);
  }

  /** The same fold with another term for one hole. */
  Fold with(int hole, Term term) {
    List<Term> arguments = new ArrayList<>(List.of(low, limit));
    arguments.addAll(rest);
    arguments.set(hole + 2, term);
    return new Fold(shape, (Term.App) shape.symbol().apply(arguments), facts);
  }

  Term combine(Term a, Term b) {
    return Arithmetic.binary(shape.op(), a, b);
  }

  Term constant(Term value) {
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
   * A factorial or a power of a constant soon outgrows a long, so all its values that code can hold
   * are listed. Unfolding alone never shows that it does not overflow.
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
   * An empty fold is its unit, a count lies between 0 and the range's size, and a negative sum has
   * a negative term.
   */
  void bound(Term from, Term to) {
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

  Term witness(String kind, List<Term> of) {
    List<Term> arguments = Stream.concat(of.stream(), rest.stream()).toList();
    List<Sort> sorts =
        arguments.stream().map(term -> term.sort().isInteger() ? INTEGER : term.sort()).toList();
    return new Symbol(kind + shape.symbol().name(), sorts, INTEGER).apply(arguments);
  }

  /**
   * A longer range splits into a shorter one and the rest; bodies that agree give the same fold.
   */
  void compare(Fold other) {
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
            and(Arithmetic.within(low, witness, limit), Terms.ne(at(witness), other.at(witness)))));
  }
}
