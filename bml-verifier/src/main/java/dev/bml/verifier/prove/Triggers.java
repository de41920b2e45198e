package dev.bml.verifier.prove;

import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the values at which a quantifier is used: those that make one of its indexes or arguments
 * one that the query has, of a map or function of the same kind.
 */
final class Triggers {
  private static final int MAX_VALUES = 40;

  /**
   * For each place, what stands there, and whether it is of the query proper rather than of a
   * lemma.
   */
  private final Map<String, Map<Linear, Boolean>> found = new HashMap<>();

  private final Map<String, Set<Term.App>> applications = new HashMap<>();
  private final Map<Sort, Map<Linear, Boolean>> witnesses = new HashMap<>();
  private final Map<Term, List<Term.App>> patterns = new HashMap<>();
  private final Map<Term, String> families = new HashMap<>();

  /** Values for the variables. */
  record Row(List<Linear> values, boolean proper) {}

  /** Notes a term without variables. */
  void note(Term term, boolean proper) {
    if (isLookup(term)) {
      Term.App app = (Term.App) term;
      applications.computeIfAbsent(app.symbol(), unused -> new LinkedHashSet<>()).add(app);
      for (int i = 0; i < app.args().size(); i++) {
        if (app.arg(i).sort().isInteger()) {
          found
              .computeIfAbsent(place(app, i), unused -> new LinkedHashMap<>())
              .merge(Linear.of(app.arg(i)), proper, Boolean::logicalOr);
        }
      }
    }
  }

  /** Notes a constant that stands for a variable. */
  void noteWitness(Term constant) {
    witnesses
        .computeIfAbsent(constant.sort(), unused -> new LinkedHashMap<>())
        .put(Linear.of(constant), true);
  }

  private static boolean isLookup(Term term) {
    return term.is(Op.SELECT) || term.is(Op.STORE) || term.is(Op.APPLY);
  }

  private String place(Term.App app, int position) {
    return position + (app.op() == Op.APPLY ? app.symbol() : family(app.arg(0)));
  }

  /** All states of one field are of a family, and all rows of one sort. */
  private String family(Term map) {
    if (((Sort.Mapping) map.sort()).index() != Sort.Scalar.REF) {
      return map.sort().toString();
    }
    Term first = map;
    while (first.is(Op.STORE) || first.is(Op.ITE)) {
      first = first.is(Op.STORE) ? ((Term.App) first).arg(0) : ((Term.App) first).last();
    }
    return families.computeIfAbsent(
        first,
        base -> base instanceof Term.Var named ? named.name().replaceFirst("[@#].*", "") : "");
  }

  List<Row> rows(Term.App quantifier) {
    List<Term> variables = quantifier.args().subList(0, quantifier.args().size() - 1);
    List<Term.App> lookups =
        patterns.computeIfAbsent(quantifier, unused -> lookups(quantifier.last()));
    List<Row> joint = variables.size() == 1 ? null : joint(variables, lookups);
    if (joint != null) {
      return joint;
    }
    List<Row> rows = List.of(new Row(List.of(), true));
    for (Term variable : variables) {
      Map<Linear, Boolean> values = values(variable, lookups);
      rows =
          rows.stream()
              .flatMap(
                  row ->
                      values.entrySet().stream()
                          .filter(value -> value.getValue() || variables.size() == 1)
                          .limit(
                              variables.size() == 1
                                  ? Long.MAX_VALUE
                                  : MAX_VALUES / variables.size())
                          .map(
                              value ->
                                  new Row(
                                      Stream.concat(
                                              row.values().stream(), Stream.of(value.getKey()))
                                          .toList(),
                                      value.getValue())))
              .toList();
    }
    return rows;
  }

  private static List<Term.App> lookups(Term body) {
    Set<Term> parts = new LinkedHashSet<>();
    Terms.collect(body, parts);
    return parts.stream()
        .filter(part -> isLookup(part) && !part.loose().isEmpty())
        .map(Term.App.class::cast)
        .toList();
  }

  /** From the functions that take all the variables at once; null if there is none. */
  private @Nullable List<Row> joint(List<Term> variables, List<Term.App> lookups) {
    List<Row> rows = null;
    for (Term.App lookup : lookups) {
      List<Integer> positions =
          variables.stream()
              .map(lookup.args().stream().map(Terms::bare).toList()::indexOf)
              .toList();
      if (lookup.op() == Op.APPLY && !positions.contains(-1)) {
        rows = rows == null ? new ArrayList<>() : rows;
        for (Term.App use : applications.getOrDefault(lookup.symbol(), Set.of())) {
          rows.add(new Row(positions.stream().map(i -> Linear.of(use.arg(i))).toList(), true));
        }
      }
    }
    return rows;
  }

  /** Where the variable is an index by itself, the indexes with an offset are not solved for it. */
  private Map<Linear, Boolean> values(Term variable, List<Term.App> lookups) {
    Map<Linear, Boolean> values = new LinkedHashMap<>();
    Set<String> plain = new HashSet<>();
    for (boolean offsets : List.of(false, true)) {
      for (Term.App lookup : lookups) {
        for (int i = 0; i < lookup.args().size(); i++) {
          Linear index =
              lookup.arg(i).sort().isInteger() ? Linear.of(lookup.arg(i)) : Linear.of(Terms.ZERO);
          BigInteger sign = index.factors().getOrDefault(variable, BigInteger.ZERO);
          Linear offset = index.plus(Linear.of(variable), sign.negate());
          boolean isPlain = sign.signum() > 0 && offset.equals(Linear.of(Terms.ZERO));
          String subject = place(lookup, i) + lookup.arg(0).hashCode();
          if (sign.abs().equals(BigInteger.ONE)
              && offset.factors().keySet().stream().allMatch(part -> part.loose().isEmpty())
              && offsets != isPlain
              && (isPlain || !plain.contains(subject))) {
            plain.add(isPlain ? subject : "");
            found
                .getOrDefault(place(lookup, i), Map.of())
                .forEach(
                    (value, proper) ->
                        values.merge(
                            Linear.of(Terms.ZERO)
                                .plus(value.plus(offset, BigInteger.ONE.negate()), sign),
                            proper,
                            Boolean::logicalOr));
          }
        }
      }
    }
    return plain.isEmpty() ? witnesses.getOrDefault(variable.sort(), Map.of()) : values;
  }
}
