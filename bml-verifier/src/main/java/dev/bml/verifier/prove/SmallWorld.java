package dev.bml.verifier.prove;

import static dev.bml.verifier.il.Arithmetic.le;

import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.theory.ValueTheory;
import dev.bml.verifier.vc.Queries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a model among short arrays, where quantifiers become finite conjunctions. Solvers are
 * poor at models of quantified formulas, and good at these.
 *
 * <p>A quantifier with a range is written out in full, and the range is required to be short. What
 * is known of the terms under it is stated for the same values. Frames and other facts without a
 * range are stated for the indexes and objects at hand.
 */
final class SmallWorld {
  private static final int MAX_INSTANCES = 4000;
  private static final int MAX_OBJECTS = 24;
  private static final int MAX_LENGTH = 64;

  private final Size size;
  private final Map<Term, Expansion> expansions = new HashMap<>();
  private final Map<List<Term>, Term> instantiated = new HashMap<>();
  private final Map<Sort, Set<Term>> indexes = new HashMap<>();
  private Set<Term> required = new LinkedHashSet<>();
  private int depth;
  private int instances;
  private boolean negative;
  private boolean failed;

  /** How long ranges may be: those of outermost quantifiers, and those within them. */
  record Size(int outer, int inner) {}

  private record Expansion(
      Term formula, Set<Term> required, int instances, boolean negative, boolean failed) {}

  /** Serves the queries of one method, which share most of their formulas. */
  SmallWorld(Size size) {
    this.size = size;
  }

  /** The sizes to try in turn. A bound that the claim names may take a longer array to break. */
  static List<Size> sizes(List<Term> formulas) {
    Set<Term> terms = new HashSet<>();
    formulas.stream().filter(Term::hasQuantifier).forEach(formula -> Terms.collect(formula, terms));
    boolean nested = terms.stream().anyMatch(term -> term.loose().size() > 1);
    Set<Term> claimed = new HashSet<>();
    formulas.stream()
        .filter(Queries::isViolation)
        .limit(2)
        .forEach(formula -> Terms.collect(formula, claimed));
    Optional<Size> longer =
        claimed.stream()
            .filter(term -> term.is(Op.LT) || term.is(Op.LE))
            .map(term -> ((Term.App) term).arg(1))
            .filter(
                bound ->
                    bound instanceof Term.Int n
                        && n.value().signum() > 0
                        && n.value().compareTo(BigInteger.valueOf(MAX_LENGTH)) <= 0)
            .map(bound -> ((Term.Int) bound).value().intValue() + 2)
            .filter(length -> length > 4)
            .min(Comparator.naturalOrder())
            .map(length -> new Size(length, 1));
    return Stream.concat(
            Stream.of(nested ? new Size(2, 2) : new Size(4, 4)),
            Stream.concat(longer.stream(), nested ? Stream.of(new Size(3, 3)) : Stream.empty()))
        .toList();
  }

  /**
   * Formulas without quantifiers whose models are models of these; nothing if some quantifier
   * resists.
   */
  Optional<List<Term>> expand(List<Term> formulas) {
    indexes.clear();
    List<Expansion> ranged =
        formulas.stream()
            .filter(formula -> !isGeneralFact(formula))
            .map(formula -> expansions.computeIfAbsent(formula, this::expansion))
            .toList();
    required = new LinkedHashSet<>();
    instances = ranged.stream().mapToInt(Expansion::instances).sum();
    negative = ranged.stream().anyMatch(Expansion::negative);
    failed = instances > MAX_INSTANCES || ranged.stream().anyMatch(Expansion::failed);
    if (failed) {
      return Optional.empty();
    }
    List<Term> all = new ArrayList<>(ranged.stream().map(Expansion::formula).toList());
    Set<Term> terms = new LinkedHashSet<>();
    all.forEach(formula -> Terms.collect(formula, terms));
    List<Map<String, List<Term>>> skolems = skolems(terms);
    List<Term> general = new ArrayList<>();
    for (Term fact : formulas.stream().filter(SmallWorld::isGeneralFact).toList()) {
      if (unguarded(fact).args().stream()
          .allMatch(
              part ->
                  !(part instanceof Term.Bound bound)
                      || bound.name().startsWith(Term.Bound.RANGED))) {
        alongside(fact, skolems)
            .forEach(instance -> (instance.hasQuantifier() ? general : all).add(instance));
      } else {
        general.add(fact);
      }
    }
    if (!general.isEmpty() || all.stream().anyMatch(Term::hasQuantifier)) {
      all.forEach(formula -> Terms.collect(formula, terms));
      noteIndexes(terms);
      all.addAll(general);
      all.replaceAll(formula -> expand(formula, true));
    }
    ranged.forEach(expansion -> required.addAll(expansion.required()));
    all.addAll(required);
    return failed ? Optional.empty() : Optional.of(all);
  }

  private Expansion expansion(Term formula) {
    required = new LinkedHashSet<>();
    instances = 0;
    negative = false;
    failed = false;
    Term expanded = expand(formula, false);
    return new Expansion(expanded, required, instances, negative, failed);
  }

  /** For each claim, the constants that stand for its variables, by the variables' names. */
  private static List<Map<String, List<Term>>> skolems(Set<Term> terms) {
    Map<String, Map<String, List<Term>>> byClaim = new TreeMap<>();
    for (Term term : terms) {
      Matcher name =
          term instanceof Term.Var variable ? Queries.SKOLEM.matcher(variable.name()) : null;
      if (name != null && name.matches()) {
        byClaim
            .computeIfAbsent(name.group(2), unused -> new HashMap<>())
            .computeIfAbsent(name.group(1), unused -> new ArrayList<>())
            .add(term);
      }
    }
    return List.copyOf(byClaim.values());
  }

  /** A fact about the terms under some quantifier, for the values that the quantifier is given. */
  private List<Term> alongside(Term fact, List<Map<String, List<Term>>> skolems) {
    Term.App quantifier = unguarded(fact);
    List<Term> variables = quantifier.args().subList(0, quantifier.args().size() - 1);
    Set<List<Term>> rows =
        new LinkedHashSet<>(
            rows(variables, i -> values(i == 0 ? size.outer() : size.inner(), negative)));
    for (Map<String, List<Term>> claim : skolems) {
      if (claim.containsKey(((Term.Bound) variables.get(0)).name())) {
        rows.addAll(
            rows(
                variables,
                i ->
                    claim.getOrDefault(
                        ((Term.Bound) variables.get(i)).name(), values(size.outer(), negative))));
      }
    }
    failed |= (instances += rows.size() / 4) > MAX_INSTANCES;
    return (failed ? Stream.<List<Term>>empty() : rows.stream())
        .map(
            row ->
                instantiated.computeIfAbsent(
                    Stream.concat(Stream.of(fact), row.stream()).toList(),
                    unused -> {
                      Term body =
                          Terms.substitute(
                              quantifier.last(),
                              part ->
                                  Collections.disjoint(part.loose(), variables)
                                      ? part
                                      : part instanceof Term.Bound
                                          ? row.get(variables.indexOf(part))
                                          : null);
                      return fact.equals(quantifier)
                          ? body
                          : Terms.implies(((Term.App) fact).arg(0), body);
                    }))
        .toList();
  }

  private static List<List<Term>> rows(List<Term> variables, IntFunction<List<Term>> values) {
    List<List<Term>> rows = List.of(List.of());
    for (int i = 0; i < variables.size(); i++) {
      List<Term> column = values.apply(i);
      rows =
          rows.stream()
              .flatMap(
                  row ->
                      column.stream()
                          .map(value -> Stream.concat(row.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return rows;
  }

  private static List<Term> values(int limit, boolean fromMinusOne) {
    return IntStream.range(fromMinusOne ? -1 : 0, limit).mapToObj(Terms::integer).toList();
  }

  private void noteIndexes(Set<Term> terms) {
    indexesOf(Sort.Scalar.INT).addAll(values(size.outer(), false));
    for (Term term : terms) {
      if (term instanceof Term.App read
          && (read.op() == Op.SELECT || Symbols.KEY.heads(read))
          && read.last().loose().isEmpty()) {
        Set<Term> known =
            indexesOf(
                read.op() == Op.SELECT
                    ? ((Sort.Mapping) read.arg(0).sort()).index()
                    : Sort.Scalar.REF);
        if (known.size() < MAX_OBJECTS) {
          known.add(Terms.bare(read.last()));
        }
      } else if (ValueTheory.isLookup(term)
          && ((Term.App) term).args().size() == 2
          && term.loose().isEmpty()
          && indexesOf(Sort.Scalar.INTEGER).size() < MAX_OBJECTS) {
        Stream.of(Sort.Scalar.INTEGER, Sort.Scalar.INT)
            .forEach(sort -> indexesOf(sort).add(Terms.bare(((Term.App) term).last())));
      }
    }
  }

  private Set<Term> indexesOf(Sort sort) {
    return indexes.computeIfAbsent(sort, unused -> new LinkedHashSet<>());
  }

  /** A fact, perhaps under the flag of its point, for all values of a sort. */
  private static boolean isGeneralFact(Term formula) {
    return formula.hasQuantifier()
        && unguarded(formula).op() == Op.FORALL
        && isGeneral(unguarded(formula));
  }

  private static Term.App unguarded(Term formula) {
    Term.App whole = (Term.App) formula;
    return whole.op() == Op.IMPLIES && whole.arg(0) instanceof Term.Var
        ? (Term.App) whole.arg(1)
        : whole;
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

  /** Quantifiers without a range are left, unless {@code all} says that the indexes are known. */
  private Term expand(Term formula, boolean all) {
    return Terms.substitute(
        formula,
        part ->
            !part.hasQuantifier() || failed
                ? part
                : !(part.is(Op.FORALL) || part.is(Op.EXISTS))
                    ? null
                    : all || !isGeneral((Term.App) part) ? instances((Term.App) part, all) : part);
  }

  private Term instances(Term.App quantifier, boolean all) {
    Term variable = quantifier.arg(0);
    List<Term.Bound> rest =
        quantifier.args().subList(1, quantifier.args().size() - 1).stream()
            .map(Term.Bound.class::cast)
            .toList();
    Collection<Term> values =
        isGeneral(quantifier) ? indexesOf(variable.sort()) : range(quantifier);
    failed |= (instances += values.size()) > MAX_INSTANCES || values.isEmpty();
    List<Term> parts = new ArrayList<>();
    depth++;
    for (Term value : List.copyOf(values)) {
      Term body = Terms.put(quantifier.last(), variable, value);
      parts.add(
          expand(
              quantifier.op() == Op.FORALL ? Terms.forall(rest, body) : Terms.exists(rest, body),
              all));
    }
    depth--;
    return quantifier.op() == Op.FORALL ? Terms.and(parts) : Terms.or(parts);
  }

  /** The values from -1 to the size, if the range can be held to those. */
  private List<Term> range(Term.App quantifier) {
    Term low = limit(quantifier.arg(0), guards(quantifier), false, 0);
    Term high = limit(quantifier.arg(0), guards(quantifier), true, 0);
    if (low == null
        || high == null
        || !(quantifier.arg(0).sort().isBoundedNumber()
            || quantifier.arg(0).sort() == Sort.Scalar.INTEGER)) {
      return List.of();
    }
    int first = low instanceof Term.Int n && n.value().signum() >= 0 ? 0 : -1;
    int limit = depth == 0 ? size.outer() : size.inner();
    negative |= first < 0;
    required.add(Terms.and(le(Terms.integer(first), low), le(high, Terms.integer(limit - 1L))));
    return values(limit, first < 0);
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
