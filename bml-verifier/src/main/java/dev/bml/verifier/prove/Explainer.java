package dev.bml.verifier.prove;

import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.prove.Tactics.Effort;
import dev.bml.verifier.result.Basis;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.smt.Features;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Outcome;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.Reach;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns a goal that does not hold into a problem: with small values, the branches taken, and what
 * the failure rests on.
 */
final class Explainer {
  private static final int MAX_BRANCHES = 12;
  private static final int MAX_NOTES = 3;

  private final Condition.Goal goal;
  private final Obligation obligation;
  private final List<Condition.Step> trail;
  private final Counterexamples counterexamples;
  private final Tactics tactics;

  Explainer(
      Hierarchy hierarchy,
      Condition condition,
      Condition.Goal goal,
      Predicate<Reach.Fact> counts,
      Tactics tactics) {
    this.goal = goal;
    this.obligation = goal.obligation();
    this.trail = condition.trail().subList(0, goal.steps());
    this.counterexamples = new Counterexamples(hierarchy, condition, goal, counts);
    this.tactics = tactics;
  }

  Problem undecided() {
    String why =
        Advice.whyOpen(
            Features.of(counterexamples.queries().violation(List.of(goal), List.of())),
            tactics.wasAborted());
    return withoutValues(
        true,
        Stream.concat(Stream.of(why), suspicion().stream()).toList(),
        Advice.whenOpen(obligation));
  }

  private Problem withoutValues(boolean open, List<String> notes, String help) {
    return new Problem(
        obligation.kind(),
        obligation.place(),
        obligation.message(),
        obligation.clause(),
        open,
        Map.of(),
        List.of(),
        notes,
        help);
  }

  /** Making the values small takes several queries, so it can be left out. */
  Problem failed(boolean shrink, Tactics aside) {
    Counterexamples.Counterexample found = counterexamples.find(shrink, tactics, aside);
    if (found == null) {
      List<Gap> gaps =
          List.of(Gap.limit("values that the solver did not find again within its budget"));
      return withoutValues(false, notes(gaps), Advice.of(obligation, Basis.LIMIT, gaps));
    }
    List<Command.Mark> passed =
        trail.stream()
            .filter(step -> found.model().passes(step.at()))
            .map(Condition.Step::mark)
            .toList();
    Command.Mark exit =
        obligation.atExit()
            ? of(passed, Command.Event.EXIT).reduce((earlier, later) -> later).orElse(null)
            : null;
    List<String> notes = new ArrayList<>();
    if (exit != null && !exit.text().isEmpty()) {
      notes.add(
          "line "
              + exit.place().line()
              + " "
              + (exit.text().startsWith("throws") ? "" : "calls a method that may throw: ")
              + exit.text().replaceFirst(" throws$", ""));
    }
    Basis basis =
        found.gaps().stream().map(Gap::basis).max(Comparator.naturalOrder()).orElse(Basis.RUN);
    List<Gap> gaps =
        found.gaps().stream()
            .sorted(Comparator.comparing(Gap::basis).reversed())
            .limit(MAX_NOTES)
            .toList();
    notes.addAll(notes(gaps));
    Values values = found.values();
    if (!gaps.isEmpty()
        || obligation.clause() != null
        || obligation.kind() == ProblemKind.ASSERTION) {
      goal.watches()
          .forEach(
              watch -> values.addPresent(watch, obligation.atExit() ? " (at exit)" : " (here)"));
    }
    List<Problem.Branch> branches =
        of(passed, Command.Event.BRANCH)
            .map(mark -> new Problem.Branch(mark.place().line(), mark.text()))
            .toList();
    return new Problem(
        obligation.kind(),
        exit == null ? obligation.place() : exit.place(),
        obligation.message(),
        obligation.clause(),
        false,
        values.shown(),
        branches.subList(Math.max(0, branches.size() - MAX_BRANCHES), branches.size()),
        notes,
        Advice.of(obligation, basis, gaps),
        basis);
  }

  private static List<String> notes(List<Gap> gaps) {
    return gaps.stream().map(gap -> "this rests on " + gap.subject()).distinct().toList();
  }

  /**
   * The numbers at the place in a run that breaks the goal if the quantified facts are left out.
   */
  private Optional<String> suspicion() {
    List<Watch> numbers =
        goal.watches().stream().filter(watch -> !watch.type().isReference()).toList();
    List<Term> probes = counterexamples.watched();
    List<Term> typed = probes.stream().map(Terms::typed).toList();
    List<Term> formulas =
        counterexamples
            .queries()
            .only(formula -> !formula.hasQuantifier())
            .violation(List.of(goal), typed);
    if (numbers.isEmpty() || !Features.of(formulas).plain()) {
      return Optional.empty();
    }
    Answer answer = tactics.model(formulas, probes, Effort.GLANCE);
    if (answer.outcome() != Outcome.SATISFIABLE) {
      return Optional.empty();
    }
    Values values = counterexamples.values(Valuation.of(probes, answer));
    numbers.forEach(watch -> values.addPresent(watch, ""));
    return Optional.of(
            values.shown().entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue())
                .collect(Collectors.joining(", ")))
        .filter(text -> !text.isEmpty())
        .map(text -> "only a quantified fact can rule out " + text + " here");
  }

  private static Stream<Command.Mark> of(List<Command.Mark> marks, Command.Event event) {
    return marks.stream().filter(mark -> mark.event() == event);
  }
}
