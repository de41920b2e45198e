package dev.bml.verifier.smt;

import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The floating remainders of a query. Solvers have no workable one, so a script leaves its value
 * open, and each model is held against Java's own {@code %}.
 */
public final class Remainders {
  private final List<Term.App> uses;

  /**
   * What a wrong model has taught.
   *
   * @param facts the true results for the model's operands
   * @param operands says that the first wrong remainder has those operands
   */
  public record Correction(List<Term> facts, List<Term> operands) {}

  private Remainders(List<Term.App> uses) {
    this.uses = uses;
  }

  public static Remainders in(List<Term> formulas) {
    Set<Term> terms = new LinkedHashSet<>();
    formulas.forEach(formula -> Terms.collect(formula, terms));
    return new Remainders(
        terms.stream().filter(Remainders::isChecked).map(Term.App.class::cast).toList());
  }

  /** Under a quantifier, a remainder has no one value to look at. */
  static boolean isChecked(Term term) {
    return term.is(Op.REM) && term.sort().isFloat() && term.loose().isEmpty();
  }

  /** The operands and the result of each, inner ones first. */
  public Stream<Term> probes() {
    return uses.stream().flatMap(use -> Stream.of(use.arg(0), use.arg(1), use));
  }

  /** Null if these values of the probes are all right. */
  public @Nullable Correction correct(List<BigInteger> values) {
    List<Term> facts = new ArrayList<>();
    List<Term> first = null;
    for (int i = 0; i < uses.size(); i++) {
      Term.App use = uses.get(i);
      Term a = number(values.get(3 * i), use.sort());
      Term b = number(values.get(3 * i + 1), use.sort());
      Term exact = Arithmetic.binary(Op.REM, a, b);
      if (!exact.equals(number(values.get(3 * i + 2), use.sort()))) {
        List<Term> operands = List.of(Terms.eq(use.arg(0), a), Terms.eq(use.arg(1), b));
        facts.add(Terms.implies(Terms.and(operands), Terms.eq(use, exact)));
        first = first == null ? operands : first;
      }
    }
    return first == null ? null : new Correction(facts, first);
  }

  private static Term number(BigInteger bits, Sort sort) {
    return new Term.Floating(
        sort == Sort.Scalar.FLOAT
            ? Float.intBitsToFloat(bits.intValue())
            : Double.longBitsToDouble(bits.longValue()),
        sort);
  }
}
