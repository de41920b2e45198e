package dev.bml.verifier.prove;

import static dev.bml.verifier.il.Arithmetic.le;

import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a model among short arrays, where quantifiers become finite conjunctions. Solvers are
 * poor at models of quantified formulas, and good at these.
 *
 * <p>A quantifier with a range is written out in full, and the range is required to be short. Facts
 * about types and frames have no range; they are stated for the indexes and objects at hand.
 */
final class SmallWorld {
  private static final int MAX_INSTANCES = 1200;
  private static final int MAX_OBJECTS = 24;

  private final int size;
  private final Set<Term> required = new LinkedHashSet<>();
  private final Map<Sort, Set<Term>> indexes = new HashMap<>();
  private int instances;
  private boolean failed;

  private SmallWorld(int size) {
    this.size = size;
  }

  /**
   * Formulas without quantifiers whose models are models of these; nothing if some quantifier
   * resists.
   */
  static Optional<List<Term>> of(List<Term> formulas, int size) {
    return new SmallWorld(size).expand(formulas);
  }

  private Optional<List<Term>> expand(List<Term> formulas) {
    List<Term> ranged =
        formulas.stream()
            .map(formula -> isGeneralFact(formula) ? formula : expand(formula))
            .toList();
    Set<Term> terms = new LinkedHashSet<>();
    ranged.forEach(formula -> Terms.collect(formula, terms));
    IntStream.range(0, size).forEach(i -> indexesOf(Sort.Scalar.INT).add(Terms.integer(i)));
    for (Term term : terms) {
      if (term instanceof Term.App read
          && read.op() == Op.SELECT
          && read.arg(1).loose().isEmpty()) {
        Set<Term> known = indexesOf(((Sort.Mapping) read.arg(0).sort()).index());
        if (known.size() < MAX_OBJECTS) {
          known.add(read.arg(1));
        }
      }
    }
    List<Term> all = new ArrayList<>(ranged.stream().map(this::expand).toList());
    all.addAll(required);
    return failed ? Optional.empty() : Optional.of(all);
  }

  private Set<Term> indexesOf(Sort sort) {
    return indexes.computeIfAbsent(sort, unused -> new LinkedHashSet<>());
  }

  /** A fact, perhaps under the flag of its point, for all values of a sort. */
  private static boolean isGeneralFact(Term formula) {
    Term fact =
        formula instanceof Term.App guarded
                && guarded.op() == Op.IMPLIES
                && guarded.arg(0) instanceof Term.Var
            ? guarded.arg(1)
            : formula;
    return fact instanceof Term.App all && all.op() == Op.FORALL && isGeneral(all);
  }

  private static boolean isGeneral(Term.App quantifier) {
    return quantifier.op() == Op.FORALL
        && guards(quantifier).stream()
            .noneMatch(
                guard ->
                    (guard.is(Op.LE) || guard.is(Op.LT))
                        && quantifier.arg(0).sort() != Sort.Scalar.REF
                        && ((Term.App) guard).args().contains(quantifier.arg(0)));
  }

  private Term expand(Term formula) {
    return Terms.substitute(
        formula,
        part ->
            !part.hasQuantifier() || failed
                ? part
                : part.is(Op.FORALL) || part.is(Op.EXISTS) ? instances((Term.App) part) : null);
  }

  private Term instances(Term.App quantifier) {
    Term variable = quantifier.arg(0);
    List<Term.Bound> rest =
        quantifier.args().subList(1, quantifier.args().size() - 1).stream()
            .map(Term.Bound.class::cast)
            .toList();
    Collection<Term> values =
        isGeneral(quantifier) ? indexesOf(variable.sort()) : range(quantifier);
    failed |= (instances += values.size()) > MAX_INSTANCES || values.isEmpty();
    List<Term> parts = new ArrayList<>();
    for (Term value : List.copyOf(values)) {
      Term body =
          Terms.substitute(
              quantifier.last(),
              part ->
                  !part.loose().contains(variable) ? part : part.equals(variable) ? value : null);
      parts.add(
          expand(
              quantifier.op() == Op.FORALL ? Terms.forall(rest, body) : Terms.exists(rest, body)));
    }
    return quantifier.op() == Op.FORALL ? Terms.and(parts) : Terms.or(parts);
  }

  /** The values from -1 to the size, if the range can be held to those. */
  private List<Term> range(Term.App quantifier) {
    Term low = limit(quantifier.arg(0), guards(quantifier), false, 0);
    Term high = limit(quantifier.arg(0), guards(quantifier), true, 0);
    if (low == null || high == null || !quantifier.arg(0).sort().isBoundedNumber()) {
      return List.of();
    }
    int first = low instanceof Term.Int n && n.value().signum() >= 0 ? 0 : -1;
    required.add(Terms.and(le(Terms.integer(first), low), le(high, Terms.integer(size - 1L))));
    return IntStream.range(first, size).mapToObj(Terms::integer).toList();
  }

  /** A term without variables that bounds this one, perhaps by way of another. */
  private static @Nullable Term limit(Term variable, List<Term> guards, boolean upper, int depth) {
    for (Term guard : guards) {
      if ((guard.is(Op.LE) || guard.is(Op.LT))
          && ((Term.App) guard).arg(upper ? 0 : 1).equals(variable)) {
        Term other = ((Term.App) guard).arg(upper ? 1 : 0);
        Term found =
            other.loose().isEmpty()
                ? other
                : other instanceof Term.Bound && depth < 2
                    ? limit(other, guards, upper, depth + 1)
                    : null;
        if (found != null) {
          return guard.is(Op.LT) ? Arithmetic.add(found, Terms.integer(upper ? -1 : 1)) : found;
        }
      }
    }
    return null;
  }

  /** The conjuncts without which the body says nothing. */
  private static List<Term> guards(Term.App quantifier) {
    List<Term> guards = new ArrayList<>();
    Term body = quantifier.last();
    while (quantifier.op() == Op.FORALL
        && body instanceof Term.App rule
        && rule.op() == Op.IMPLIES) {
      flatten(rule.arg(0), guards);
      body = rule.arg(1);
    }
    flatten(
        quantifier.op() == Op.EXISTS ? body : body.is(Op.NOT) ? Terms.not(body) : Terms.TRUE,
        guards);
    return guards;
  }

  private static void flatten(Term formula, List<Term> into) {
    if (formula instanceof Term.App all && all.op() == Op.AND) {
      all.args().forEach(part -> flatten(part, into));
    } else {
      into.add(formula);
    }
  }
}
