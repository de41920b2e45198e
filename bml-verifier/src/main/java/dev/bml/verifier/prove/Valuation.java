package dev.bml.verifier.prove;

import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.vc.Reach;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values that a solver's model gives to the terms that were asked for. */
record Valuation(Map<Term, BigInteger> values) {
  static Valuation of(List<Term> probes, Answer answer) {
    Map<Term, BigInteger> values = new HashMap<>();
    IntStream.range(0, probes.size())
        .forEach(i -> values.put(probes.get(i), answer.values().get(i)));
    return new Valuation(values);
  }

  static boolean canProbe(Term term) {
    return !term.hasQuantifier()
        && term.loose().isEmpty()
        && term.sort() != Sort.Scalar.REAL
        && !(term.sort() instanceof Sort.Mapping);
  }

  @Nullable BigInteger get(Term term) {
    return values.get(term);
  }

  boolean holds(Term formula) {
    return BigInteger.ONE.equals(values.get(formula));
  }

  boolean passes(Reach point) {
    return holds(point.flag());
  }

  /** That the term has its value. It must have been asked for, and be no reference. */
  Term equation(Term term) {
    BigInteger value = Objects.requireNonNull(values.get(term));
    Sort sort = term.sort();
    return Terms.eq(
        term,
        sort == Sort.Scalar.BOOL
            ? Terms.bool(value.signum() != 0)
            : sort == Sort.Scalar.FLOAT
                ? new Term.Floating(Float.intBitsToFloat(value.intValue()), sort)
                : sort == Sort.Scalar.DOUBLE
                    ? new Term.Floating(Double.longBitsToDouble(value.longValue()), sort)
                    : new Term.Int(value));
  }
}
