package dev.bml.verifier.prove;

import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.result.Basis;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.Queries;
import dev.bml.verifier.vc.Reach;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the gaps that a failure depends on. It compares the failing run with one from the same
 * inputs that gets away, and follows the terms whose values differ down to the open values in them.
 */
final class Blame {
  private static final int MAX_PROBES = 200;
  private static final String UNSHOWN = ", which the values do not fix";

  private final Condition condition;
  private final Valuation failing;
  private final Valuation escaping;
  private final Map<Term, Term> known;
  private final Map<Term, Reach> points = new HashMap<>();
  private final Map<Term, Set<Gap>> done = new HashMap<>();

  /**
   * @param escaping has no values if no such run was found
   * @param known what is fixed of the inputs, and of the loops in their first iteration
   * @param shown the inputs that the problem shows
   */
  Blame(
      Condition condition,
      List<Reach> region,
      Valuation failing,
      Valuation escaping,
      Map<Term, Term> known,
      Set<Term> shown) {
    shown.forEach(input -> done.put(input, Set.of()));
    this.condition = condition;
    this.failing = failing;
    this.escaping = escaping;
    this.known = known;
    region.forEach(point -> points.put(point.flag(), point));
  }

  /** The terms whose values tell two runs apart, nearest to the goal first. */
  static List<Term> probes(Condition.Goal goal, List<Reach> before) {
    Set<Term> terms = new LinkedHashSet<>();
    before.stream()
        .flatMap(point -> point.facts().stream())
        .filter(fact -> fact.reason() == null)
        .forEach(fact -> Terms.collect(fact.formula(), terms));
    Terms.collect(goal.formula(), terms);
    List<Term> telling = new ArrayList<>();
    for (Term term : terms) {
      // The numbers of objects mean nothing from one model to the next.
      if (term.is(Op.ITE)) {
        telling.add(((Term.App) term).arg(0));
      } else if ((term instanceof Term.Var
              || term.is(Op.APPLY)
              || term.is(Op.SELECT)
              || term.is(Op.EQ))
          && term.sort() != Sort.Scalar.REF
          && term.sort() != Sort.Scalar.TOKEN) {
        telling.add(term);
      }
    }
    Collections.reverse(telling);
    return telling.stream().filter(Valuation::canProbe).distinct().limit(MAX_PROBES).toList();
  }

  /** The gaps behind the formulas; the general ones only if there are no others. */
  List<Gap> of(List<Term> formulas) {
    Set<Gap> gaps = all(formulas);
    return gaps.stream().allMatch(Gap::general)
        ? gaps.stream().limit(1).toList()
        : gaps.stream().filter(gap -> !gap.general()).toList();
  }

  /** The last branch before the point at which the two runs part, if they do. */
  List<Term> parting(Reach point) {
    return Queries.before(List.of(point)).stream()
        .filter(
            each ->
                !each.facts().isEmpty()
                    && each.facts().get(0).decides()
                    && escaping.passes(each.from().get(0))
                    && failing.passes(each.from().get(0))
                    && failing.passes(each) != escaping.passes(each))
        .reduce((earlier, later) -> later)
        .map(each -> each.facts().get(0).formula())
        .stream()
        .toList();
  }

  private Set<Gap> all(List<Term> terms) {
    Set<Gap> gaps = new LinkedHashSet<>();
    terms.forEach(term -> gaps.addAll(behind(term)));
    return gaps;
  }

  private Set<Gap> behind(Term term) {
    Set<Gap> gaps = done.get(term);
    if (gaps == null) {
      done.put(term, Set.of());
      gaps = find(term);
      done.put(term, gaps);
    }
    return gaps;
  }

  private Set<Gap> find(Term term) {
    BigInteger value = failing.get(term);
    Term fixed = known.get(term);
    if (value != null && value.equals(escaping.get(term))) {
      return Set.of();
    } else if (fixed != null) {
      return behind(fixed);
    } else if (term instanceof Term.Var variable) {
      Reach point = points.get(variable);
      return point != null
          ? all(parting(point))
          : Stream.ofNullable(ofVariable(variable)).collect(Collectors.toSet());
    }
    if (!(term instanceof Term.App app)) {
      return Set.of();
    }
    if (app.op() == Op.ITE && failing.get(app.arg(0)) != null) {
      return all(List.of(app.arg(0), app.arg(failing.holds(app.arg(0)) ? 1 : 2)));
    }
    Set<Gap> gaps = all(app.args());
    Gap own =
        app.op() != Op.APPLY
            ? null
            : Symbols.TYPE_OF.heads(app)
                ? Gap.general("the class of an object" + UNSHOWN)
                : condition.theory().gap(app);
    // A library's function differs because its arguments do, if they do.
    if (own != null
        && (own.basis() == Basis.CONTRACT
            || (own.general() ? gaps.isEmpty() : gaps.stream().allMatch(Gap::general)))) {
      gaps.add(own);
    }
    return gaps;
  }

  private @Nullable Gap ofVariable(Term.Var variable) {
    Condition.Unknown unknown = condition.unknowns().get(variable);
    if (unknown == null) {
      String part = variable.temporary() ? null : Heap.describe(variable);
      return part == null ? null : Gap.general(part + UNSHOWN);
    }
    Gap gap = unknown.gap();
    return switch (unknown.reason()) {
      case ALLOCATION, WITNESS, INSTRUCTION, JML_OPERATOR -> null;
      case WRITE -> gap;
      case NOT_TAKEN -> gap != null ? gap : Gap.limit("a run with assertions turned off");
      case OUTSIDE_REPRESENTS ->
          Gap.contract("a model field that no represents clause defines", "");
      default -> gap != null ? gap : Gap.limit("a value that the verifier does not model");
    };
  }
}
