package dev.bml.verifier.prove;

import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.prove.Tactics.Effort;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Outcome;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.Queries;
import dev.bml.verifier.vc.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a failing run of the model is one of the JVM, and if not, what it rests on. */
final class Confirmation {
  private static final int MAX_LATER = 3;
  private static final Gap UNCONFIRMED =
      Gap.limit("values that the solver could not confirm within its budget");

  private final Condition condition;
  private final Condition.Goal goal;
  private final Valuation failing;
  private final Values shown;
  private final Tactics tactics;
  private final WaysOut ways;
  private final Map<Term, Term> known = new HashMap<>();
  private final List<Term> formulas = new ArrayList<>();
  private final List<Term> probes;

  /**
   * @param shown the inputs of that run, as the problem will show them
   * @param first the loops that the run is to leave, or fail in, in their first iteration
   */
  Confirmation(
      Condition condition,
      Condition.Goal goal,
      Valuation failing,
      Values shown,
      List<Condition.Cycle> first,
      Predicate<Reach.Fact> counts,
      Tactics tactics) {
    this.condition = condition;
    this.goal = goal;
    this.failing = failing;
    this.shown = shown;
    this.tactics = tactics;
    this.ways = new WaysOut(condition, goal, failing, first, counts);
    List<Term> fixed = new ArrayList<>(shown.given());
    condition
        .unknowns()
        .forEach(
            (value, unknown) -> {
              if (unknown.reason() == Reason.WITNESS && failing.get(value) != null) {
                fixed.add(failing.equation(value));
              } else if (unknown.reason() == Reason.NOT_TAKEN) {
                fixed.add(Terms.not(value));
              }
            });
    for (Term fact : fixed) {
      if (fact instanceof Term.App is
          && is.op() == Op.EQ
          && !(is.arg(1) instanceof Term.App || is.arg(1) instanceof Term.Var)) {
        known.put(is.arg(0), is.arg(1));
      }
    }
    // With the values put in, products are linear and folds have ranges that can be written out.
    ways.formulas().forEach(formula -> formulas.add(Terms.substitute(formula, known::get)));
    formulas.addAll(fixed);
    for (Condition.Cycle cycle : first) {
      formulas.addAll(cycle.firstIteration());
      IntStream.range(0, cycle.atHead().size())
          .forEach(i -> known.put(cycle.atHead().get(i), cycle.atEntry().get(i)));
    }
    this.probes =
        Stream.of(
                ways.exits().stream().map(WaysOut.Exit::flag),
                ways.region().stream().<Term>map(Reach::flag),
                Blame.probes(goal, Queries.before(List.of(goal.at()))).stream())
            .flatMap(Function.identity())
            .distinct()
            .toList();
  }

  /** What the failure rests on; nothing if it is real. */
  List<Gap> gaps() {
    List<WaysOut.Exit> exits = ways.exits();
    Answer answer = escape(exits, true);
    if (answer.outcome() == Outcome.UNSATISFIABLE) {
      return List.of();
    } else if (answer.outcome() != Outcome.SATISFIABLE) {
      return blame(new Valuation(Map.of()), null);
    }
    // That an earlier call may throw says less than why the goal itself may hold.
    Valuation escaping = Valuation.of(probes, answer);
    for (int round = 0; round < MAX_LATER && answer.outcome() == Outcome.SATISFIABLE; round++) {
      int from =
          round == MAX_LATER - 1
              ? Math.max(taken(escaping) + 1, exits.size() - 1)
              : taken(escaping) + 1;
      answer = escape(exits.subList(from, exits.size()), false);
      escaping = answer.outcome() == Outcome.SATISFIABLE ? Valuation.of(probes, answer) : escaping;
    }
    return blame(escaping, exits.get(taken(escaping)));
  }

  private int taken(Valuation escaping) {
    List<WaysOut.Exit> exits = ways.exits();
    return IntStream.range(0, exits.size())
        .filter(i -> escaping.holds(exits.get(i).flag()))
        .max()
        .orElseThrow();
  }

  /** Unless {@code proof} is set, only a model means something. */
  private Answer escape(List<WaysOut.Exit> exits, boolean proof) {
    if (exits.isEmpty()) {
      return Answer.of(Outcome.UNSATISFIABLE);
    }
    List<Term> query = new ArrayList<>(formulas);
    query.add(Terms.or(exits.stream().map(WaysOut.Exit::flag).toList()));
    Set<Term> terms = new LinkedHashSet<>();
    query.forEach(formula -> Terms.collect(formula, terms));
    query.addAll(condition.theory().axioms(terms));
    if (!proof || query.stream().noneMatch(Term::hasQuantifier)) {
      return tactics.model(query, probes, proof ? Effort.BRIEF : Effort.GLANCE);
    }
    if (tactics.decide(query, List.of(), Effort.GLANCE).outcome() == Outcome.UNSATISFIABLE) {
      return Answer.of(Outcome.UNSATISFIABLE);
    }
    // That there is no model among short arrays proves nothing.
    Answer small = tactics.model(query, probes, Effort.GLANCE);
    return small.outcome() == Outcome.SATISFIABLE
        ? small
        : tactics.decide(query, probes, Effort.BRIEF);
  }

  private List<Gap> blame(Valuation escaping, WaysOut.@Nullable Exit exit) {
    Blame blame = new Blame(condition, ways.region(), failing, escaping, known, shown.inputs());
    List<Term> pivots = new ArrayList<>();
    if (exit == null || escaping.passes(goal.at())) {
      pivots.add(goal.formula());
    }
    if (exit != null && exit.gap() == null) {
      pivots.add(exit.pivot());
      if (!exit.at().from().stream().anyMatch(failing::passes)) {
        pivots.addAll(blame.parting(exit.at()));
      }
    }
    List<Gap> gaps = blame.of(pivots);
    if (gaps.isEmpty() && exit != null && exit.gap() != null) {
      return List.of(exit.gap());
    }
    if (gaps.isEmpty()) {
      gaps =
          blame.of(
              ways.exits().stream()
                  .filter(each -> each.at().from().stream().anyMatch(failing::passes))
                  .map(WaysOut.Exit::pivot)
                  .toList());
    }
    return !gaps.isEmpty()
        ? gaps
        : List.of(
            exit == null
                ? UNCONFIRMED
                : Gap.general("a part of the inputs that the values do not fix"));
  }
}
