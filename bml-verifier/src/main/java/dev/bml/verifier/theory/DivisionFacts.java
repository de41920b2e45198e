package dev.bml.verifier.theory;

import static dev.bml.verifier.il.Arithmetic.le;
import static dev.bml.verifier.il.Arithmetic.lt;
import static dev.bml.verifier.il.Terms.ZERO;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lemmas about quotients and remainders by a divisor that is no constant, most of them linear. */
public final class DivisionFacts {
  private static final int MAX_PAIRED = 24;

  private DivisionFacts() {}

  /** Whether these lemmas speak of the term. */
  public static boolean isDivision(Term term) {
    return term instanceof Term.App app
        && (app.op() == Op.DIV || app.op() == Op.REM)
        && app.sort().isInteger()
        && !(app.arg(1) instanceof Term.Int);
  }

  static List<Term> about(Set<Term> terms) {
    List<Term> facts = new ArrayList<>();
    List<Term.App> remainders = new ArrayList<>();
    for (Term term : terms) {
      if (isDivision(term) && term.loose().isEmpty()) {
        Term.App division = (Term.App) term;
        facts.add(
            division.op() == Op.REM
                ? remainder(division.arg(0), division.arg(1))
                : quotient(division.arg(0), division.arg(1)));
        if (division.op() == Op.REM && remainders.size() < MAX_PAIRED) {
          remainders.add(division);
        }
      }
    }
    remainders.forEach(
        a -> remainders.stream().filter(b -> !b.equals(a)).forEach(b -> relate(a, b, facts)));
    return facts;
  }

  private static Term isNatural(Term a, Term divisor) {
    return and(le(ZERO, a), lt(ZERO, divisor));
  }

  private static Term rem(Term a, Term b) {
    return Arithmetic.binary(Op.REM, a, b);
  }

  private static Term remainder(Term a, Term b) {
    Term rest = rem(a, b);
    Term less = Arithmetic.sub(a, b);
    return implies(
        isNatural(a, b),
        and(
            Arithmetic.within(ZERO, rest, b),
            le(rest, a),
            implies(lt(a, b), eq(rest, a)),
            implies(Arithmetic.within(ZERO, less, b), eq(rest, less))));
  }

  private static Term quotient(Term a, Term b) {
    Term times = Arithmetic.binary(Op.DIV, a, b);
    return and(
        implies(
            Terms.ne(b, ZERO),
            eq(a, Arithmetic.add(Arithmetic.binary(Op.MUL, b, times), rem(a, b)))),
        remainder(a, b),
        implies(
            isNatural(a, b), and(le(ZERO, times), le(times, a), eq(eq(times, ZERO), lt(a, b)))));
  }

  /** Adding the divisor keeps a remainder, and so does taking that by a multiple of the divisor. */
  private static void relate(Term.App first, Term.App second, List<Term> facts) {
    Term a = first.arg(0);
    Term b = first.arg(1);
    Term divisor = second.arg(1);
    if (b.equals(divisor)) {
      facts.add(
          implies(
              and(isNatural(a, b), eq(second.arg(0), Arithmetic.add(a, b))), eq(first, second)));
    } else if (Terms.bare(second.arg(0)).equals(first)) {
      facts.add(
          implies(
              and(isNatural(a, b), lt(ZERO, divisor), eq(rem(b, divisor), ZERO)),
              eq(second, rem(a, divisor))));
    }
  }
}
