package dev.bml.verifier.vc;

import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Theory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Makes the formulas that a solver is asked about, from just the points that they depend on. */
public final class Queries {
  private final Function<Set<Term>, List<Term>> axioms;
  private final Predicate<Reach.Fact> used;
  private int skolems;

  /** Finds a constant that stands for a claim's variable: its name, and the number of the claim. */
  public static final Pattern SKOLEM = Pattern.compile("(.*)#some(\\d+)_\\d+");

  /** Facts that fail the filter are left out, which can only add runs. */
  public Queries(Theory theory, Predicate<Reach.Fact> used) {
    this((Function<Set<Term>, List<Term>>) theory::axioms, used);
  }

  private Queries(Function<Set<Term>, List<Term>> axioms, Predicate<Reach.Fact> used) {
    this.axioms = axioms;
    this.used = used;
  }

  /** The same queries with only those facts and axioms that pass the filter. */
  public Queries only(Predicate<Term> kept) {
    return new Queries(
        axioms.andThen(all -> all.stream().filter(kept).toList()),
        used.and(fact -> kept.test(fact.formula())));
  }

  /** The same queries without the theory's facts. */
  public Queries bare() {
    return new Queries(terms -> List.of(), used);
  }

  /** The flag that, in a model of {@link #violation}, says that the claim of this index fails. */
  public static Term.Var fails(int index) {
    return new Term.Var("fails#" + index, Sort.Scalar.BOOL, true);
  }

  /** Whether a formula of a query is the one that defines such a flag. */
  public static boolean isViolation(Term formula) {
    return formula instanceof Term.App app
        && (app.op() == Op.EQ || app.op() == Op.IMPLIES)
        && app.arg(0) instanceof Term.Var flag
        && flag.name().startsWith("fails#");
  }

  /** Satisfiable if some run breaks one of the claims. */
  public List<Term> violation(List<? extends Condition.Claim> claims, List<Term> also) {
    return violation(paths(claims.stream().map(Condition.Claim::at).toList()), claims, also);
  }

  /**
   * Like {@link #violation}, but of the branches that have joined again before a claim, nothing is
   * known. Unsatisfiable carries over; a model says nothing.
   */
  public List<Term> violationPastJoins(List<? extends Condition.Claim> claims) {
    Map<Reach, Reach> dominators = new HashMap<>();
    List<Reach> points = claims.stream().map(Condition.Claim::at).toList();
    for (Reach reach : before(points)) {
      reach.from().stream()
          .reduce((a, b) -> common(a, b, dominators))
          .ifPresent(dominator -> dominators.put(reach, dominator));
    }
    List<Term> formulas = new ArrayList<>();
    Set<Reach> done = new HashSet<>();
    for (Reach point : points) {
      for (Reach at = point; at != null && done.add(at); at = dominators.get(at)) {
        Reach dominator = dominators.get(at);
        if (dominator != null) {
          formulas.add(Terms.implies(at.flag(), dominator.flag()));
        }
        addFacts(at, formulas);
      }
    }
    return violation(formulas, claims, List.of());
  }

  /** The last point that every run to either passes. A point's index is above its dominator's. */
  private static Reach common(Reach a, Reach b, Map<Reach, Reach> dominators) {
    Reach left = a;
    Reach right = b;
    while (!left.equals(right)) {
      if (left.index() > right.index()) {
        left = Objects.requireNonNull(dominators.get(left));
      } else {
        right = Objects.requireNonNull(dominators.get(right));
      }
    }
    return left;
  }

  private List<Term> violation(
      List<Term> formulas, List<? extends Condition.Claim> claims, List<Term> also) {

    skolems = 0;
    List<Term> any = new ArrayList<>();
    for (Condition.Claim claim : claims) {
      Term broken = Terms.and(claim.at().flag(), Terms.not(skolemize(claim.formula(), any.size())));
      Term flag = fails(any.size());
      formulas.add(broken.hasQuantifier() ? Terms.implies(flag, broken) : Terms.eq(flag, broken));
      any.add(flag);
    }
    formulas.add(Terms.or(any));
    formulas.addAll(also);
    return complete(formulas);
  }

  /** Satisfiable if some run gets to one of the points. */
  public List<Term> reachability(List<Reach> points) {
    List<Term> formulas = paths(points);
    formulas.add(Terms.or(points.stream().<Term>map(Reach::flag).toList()));
    return complete(formulas);
  }

  /** The points that a run may pass on its way to one of these, in order. */
  public static List<Reach> before(List<Reach> points) {
    Set<Reach> found = new HashSet<>();
    Deque<Reach> work = new ArrayDeque<>(points);
    while (!work.isEmpty()) {
      Reach reach = work.pop();
      if (found.add(reach)) {
        work.addAll(reach.from());
      }
    }
    return found.stream().sorted(Comparator.comparingInt(Reach::index)).toList();
  }

  private List<Term> paths(List<Reach> points) {
    List<Term> formulas = new ArrayList<>();
    for (Reach reach : before(points)) {
      if (!reach.from().isEmpty()) {
        formulas.add(
            Terms.implies(
                reach.flag(), Terms.or(reach.from().stream().<Term>map(Reach::flag).toList())));
      }
      addFacts(reach, formulas);
    }
    return formulas;
  }

  private void addFacts(Reach reach, List<Term> formulas) {
    for (Reach.Fact fact : reach.facts()) {
      if (fact.decides() || used.test(fact)) {
        formulas.add(Terms.implies(reach.flag(), fact.formula()));
      }
    }
  }

  private List<Term> complete(List<Term> formulas) {
    Set<Term> terms = new LinkedHashSet<>();
    formulas.forEach(formula -> Terms.collect(formula, terms));
    formulas.addAll(axioms.apply(terms));
    return formulas;
  }

  /** A formula that is valid just if this one is, with constants for its outer universals. */
  private Term skolemize(Term formula, int claim) {
    if (!formula.hasQuantifier() || !(formula instanceof Term.App app)) {
      return formula;
    }
    return switch (app.op()) {
      case AND, OR ->
          Terms.rebuild(app, app.args().stream().map(part -> skolemize(part, claim)).toList());
      case IMPLIES -> Terms.implies(app.arg(0), skolemize(app.arg(1), claim));
      case FORALL -> {
        Map<Term, Term> constants = new HashMap<>();
        for (Term bound : app.args().subList(0, app.args().size() - 1)) {
          constants.put(
              bound,
              new Term.Var(
                  ((Term.Bound) bound).name() + "#some" + claim + "_" + skolems++,
                  bound.sort(),
                  true));
        }
        // An inner quantifier may bind the same name again.
        yield skolemize(
            Terms.substitute(
                app.last(),
                part ->
                    Collections.disjoint(part.loose(), constants.keySet())
                        ? part
                        : constants.get(part)),
            claim);
      }
      default -> formula;
    };
  }
}
