package dev.bml.verifier.prove;

import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.Queries;
import dev.bml.verifier.vc.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a run from given inputs can get away without breaking a goal. If there is none
 * for any of the open values, there is none for those that the JVM computes, so the failure is
 * real.
 *
 * <p>A run gets away if it branches to where it cannot come back from, fails an earlier check,
 * meets the goal, or stays in a loop or a callee for ever. Inputs that break the precondition count
 * as well.
 */
final class WaysOut {
  private final Condition condition;
  private final Condition.Goal goal;
  private final Valuation failing;
  private final Predicate<Reach.Fact> counts;
  private final List<Condition.Cycle> arbitrary = new ArrayList<>();
  private final List<Reach> region;
  private final List<Term> formulas = new ArrayList<>();
  private final List<Exit> exits = new ArrayList<>();

  /**
   * One way out.
   *
   * @param pivot the formula whose value opens it
   * @param gap what is to blame, if the pivot does not tell
   */
  record Exit(Term flag, Reach at, Term pivot, @Nullable Gap gap) {}

  /**
   * @param first the loops that the run must leave, or fail in, in their first iteration
   * @param counts whether a fact was among those of the failing run
   */
  WaysOut(
      Condition condition,
      Condition.Goal goal,
      Valuation failing,
      List<Condition.Cycle> first,
      Predicate<Reach.Fact> counts) {
    this.condition = condition;
    this.goal = goal;
    this.failing = failing;
    this.counts = counts;
    this.region = region(first);
    Map<Reach, Integer> successors = new HashMap<>();
    region.forEach(point -> point.from().forEach(from -> successors.merge(from, 1, Integer::sum)));
    Map<Reach, String> endless = new HashMap<>();
    condition.trail().stream()
        .filter(step -> step.mark().event() == Command.Event.ENDLESS)
        .forEach(step -> endless.put(step.at(), step.mark().text()));
    for (Reach point : region) {
      pass(point, point.from().size() == 1 && successors.getOrDefault(point.from().get(0), 0) == 1);
      String callee = endless.get(point);
      if (callee != null) {
        exit(
            point.flag(),
            point,
            Terms.FALSE,
            Gap.contract(
                "whether the call of " + callee + " ends",
                "give its loops decreases clauses, and its recursion a measured_by clause"));
      }
    }
    for (Condition.Cycle cycle : arbitrary) {
      Term progress = Ranking.progress(cycle, condition.unknowns());
      exit(
          Objects.requireNonNull(cycle.back()).flag(),
          cycle.back(),
          progress,
          Gap.contract("whether " + cycle.loop().name() + " ends", "give it a decreases clause"));
    }
    if (!successors.containsKey(goal.at())) {
      exit(goal.at().flag(), goal.at(), Terms.not(goal.formula()), null);
    }
  }

  /** What holds of the runs, and what the flags of the exits mean. */
  List<Term> formulas() {
    return formulas;
  }

  /** In the order of the code; meeting the goal is last. */
  List<Exit> exits() {
    return exits;
  }

  /** The points from which a run can still get to the goal. */
  List<Reach> region() {
    return region;
  }

  /** A run that goes round a loop comes back to its head, where it has some of the open values. */
  private List<Reach> region(List<Condition.Cycle> first) {
    List<Reach> ends = new ArrayList<>(List.of(goal.at()));
    Set<Reach> found = new HashSet<>(Queries.before(ends));
    List<Condition.Cycle> left = new ArrayList<>(condition.cycles());
    left.removeIf(cycle -> cycle.back() == null || first.contains(cycle));
    for (boolean grown = true; grown; ) {
      List<Condition.Cycle> entered =
          left.stream().filter(cycle -> found.contains(cycle.head())).toList();
      left.removeAll(entered);
      arbitrary.addAll(entered);
      entered.forEach(cycle -> ends.add(Objects.requireNonNull(cycle.back())));
      grown = found.addAll(Queries.before(ends));
    }
    return Queries.before(ends);
  }

  /** With {@code alone}, no other branch of the fork before it is in the region. */
  private void pass(Reach point, boolean alone) {
    Term sofar =
        point.from().isEmpty()
            ? Terms.TRUE
            : Terms.or(point.from().stream().<Term>map(Reach::flag).toList());
    List<Term> since = new ArrayList<>();
    for (Reach.Fact fact : point.facts()) {
      if (isHarmless(fact, point)) {
        continue;
      }
      if (fact.decides() ? alone : mustFollow(fact, point)) {
        since.add(sofar);
        sofar = flag("passed#" + formulas.size(), Terms.and(since));
        since.clear();
        exit(sofar, point, fact.formula(), null);
      }
      since.add(fact.formula());
    }
    since.add(sofar);
    for (Term fact : since) {
      formulas.add(Terms.implies(point.flag(), fact));
    }
  }

  private Term flag(String name, Term meaning) {
    Term flag = new Term.Var(name, Sort.Scalar.BOOL, true);
    List<Term> parts =
        meaning instanceof Term.App all && all.op() == Op.AND ? all.args() : List.of(meaning);
    parts.forEach(part -> formulas.add(Terms.implies(flag, part)));
    return flag;
  }

  private void exit(Term arrived, Reach at, Term needed, @Nullable Gap gap) {
    if (!needed.equals(Terms.TRUE)) {
      exits.add(
          new Exit(
              flag("escapes#" + exits.size(), Terms.and(arrived, Terms.not(needed))),
              at,
              needed,
              gap));
    }
  }

  /**
   * A run goes on past a check that is known to fail. But what is assumed at the head of a loop
   * follows from the frames, and after the first iteration from the loop's own clauses.
   */
  private boolean isHarmless(Reach.Fact fact, Reach point) {
    Obligation checked = fact.asserted();
    if (checked == null || checked.equals(goal.obligation()) || counts.test(fact)) {
      return false;
    }
    return checked.atExit()
        || (arbitrary.isEmpty()
            && condition.cycles().stream()
                .noneMatch(
                    cycle ->
                        cycle.head().index() >= point.index()
                            && cycle.head().index() <= goal.at().index()));
  }

  /** Whether a real run could break the fact, so that it has to be shown and cannot be assumed. */
  private boolean mustFollow(Reach.Fact fact, Reach point) {
    Reason reason = fact.reason();
    if (reason == null) {
      return !goal.obligation().equals(fact.asserted());
    }
    return switch (reason) {
      case ASSUME, VERIFIED_CALLEE -> true;
      // One over a range may speak of more elements than are shown.
      case PRECONDITION ->
          !fact.formula().hasQuantifier()
              || !isWitnessed(fact, point)
              || mentions(fact, term -> isOpen(term) || Symbols.TYPE_OF.heads(term));
      // One about a later state is proved wherever it can break.
      case INVARIANT -> !isWitnessed(fact, point) && !mentions(fact, this::isOpen);
      default -> false;
    };
  }

  /**
   * Whether the failing run shows that the inputs can be completed so as to meet the fact. It does
   * not if the fact has a function whose real values may differ from the model's.
   */
  private boolean isWitnessed(Reach.Fact fact, Reach point) {
    return failing.passes(point)
        && !mentions(
            fact,
            term ->
                term instanceof Term.App app
                    && app.op() == Op.APPLY
                    && condition.theory().gap(app) != null);
  }

  private boolean isOpen(Term term) {
    Condition.Unknown unknown = term instanceof Term.Var ? condition.unknowns().get(term) : null;
    return unknown != null && unknown.reason() != Reason.ALLOCATION;
  }

  private static boolean mentions(Reach.Fact fact, Predicate<Term> part) {
    Set<Term> terms = new HashSet<>();
    Terms.collect(fact.formula(), terms);
    return terms.stream().anyMatch(part);
  }
}
