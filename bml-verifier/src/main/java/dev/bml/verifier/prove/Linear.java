package dev.bml.verifier.prove;

import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An integer term as a constant plus multiples of other terms, so that equal indexes look alike.
 */
record Linear(Map<Term, BigInteger> factors, BigInteger constant) {
  static Linear of(Term term) {
    if (term instanceof Term.Int number) {
      return new Linear(Map.of(), number.value());
    } else if (term.is(Op.FITS)) {
      return of(Terms.bare(term));
    } else if (term instanceof Term.App app && (app.op() == Op.ADD || app.op() == Op.SUB)) {
      return of(app.arg(0))
          .plus(of(app.arg(1)), app.op() == Op.ADD ? BigInteger.ONE : BigInteger.ONE.negate());
    }
    return new Linear(Map.of(term, BigInteger.ONE), BigInteger.ZERO);
  }

  /** This plus a multiple of the other. */
  Linear plus(Linear other, BigInteger times) {
    Map<Term, BigInteger> sum = new LinkedHashMap<>(factors);
    other.factors.forEach(
        (term, factor) -> sum.merge(term, factor.multiply(times), BigInteger::add));
    sum.values().removeIf(factor -> factor.signum() == 0);
    return new Linear(sum, constant.add(other.constant.multiply(times)));
  }

  Term term() {
    Term sum = Terms.ZERO;
    for (Map.Entry<Term, BigInteger> part : factors.entrySet()) {
      Term multiple =
          Arithmetic.binary(Op.MUL, exact(part.getKey()), new Term.Int(part.getValue().abs()));
      sum =
          part.getValue().signum() > 0
              ? Arithmetic.add(sum, multiple)
              : Arithmetic.sub(sum, multiple);
    }
    return constant.signum() < 0
        ? Arithmetic.sub(sum, new Term.Int(constant.negate()))
        : Arithmetic.add(sum, new Term.Int(constant));
  }

  /** What is known of a term's bounds on one path must not be carried to another. */
  private static Term exact(Term term) {
    return term instanceof Term.App app
            && app.sort().isInteger()
            && app.op() != Op.SELECT
            && app.op() != Op.APPLY
        ? app.op() == Op.FITS
            ? exact(app.arg(0))
            : Terms.rebuild(app, app.args().stream().map(Linear::exact).toList())
        : term;
  }
}
