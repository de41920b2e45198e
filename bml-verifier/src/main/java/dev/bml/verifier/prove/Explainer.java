package dev.bml.verifier.prove;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.prove.Tactics.Effort;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.smt.Features;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Outcome;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.Queries;
import dev.bml.verifier.vc.Reach;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a goal that does not hold into a problem: with small values, the branches taken, and what
 * the values rest on.
 */
final class Explainer {
  private static final int MAX_SHRINKS = 6;
  private static final int MAX_BRANCHES = 12;
  private static final int MAX_NOTES = 3;

  private final Hierarchy hierarchy;
  private final Condition.Goal goal;
  private final Obligation obligation;
  private final Queries queries;
  private final Tactics tactics;
  private final List<Condition.Step> trail;
  private final List<Watch> inputs;
  private final List<Term> probes;
  private final boolean hasFold;

  Explainer(
      Hierarchy hierarchy,
      Condition condition,
      Condition.Goal goal,
      Queries queries,
      Tactics tactics) {
    this.hierarchy = hierarchy;
    this.goal = goal;
    this.obligation = goal.obligation();
    this.queries = queries;
    this.tactics = tactics;
    Set<Reach> before = new HashSet<>(Queries.before(List.of(goal.at())));
    this.trail =
        condition.trail().subList(0, goal.steps()).stream()
            .filter(step -> before.contains(step.at()))
            .toList();
    Set<Term> used = new HashSet<>();
    queries.violation(List.of(goal), List.of()).forEach(formula -> Terms.collect(formula, used));
    this.inputs = relevant(condition.inputs(), used, true);
    this.hasFold = used.stream().anyMatch(condition.theory()::isFold);
    this.probes =
        Stream.concat(
                trail.stream().map(step -> step.at().flag()),
                Stream.concat(Smallness.flatten(inputs), Smallness.flatten(goal.watches()))
                    .flatMap(
                        watch ->
                            Stream.concat(
                                Stream.of(watch.term()), Stream.ofNullable(watch.size()))))
            .filter(Explainer::canProbe)
            .distinct()
            .toList();
  }

  private static boolean canProbe(Term term) {
    return !term.hasQuantifier()
        && term.sort() != Sort.Scalar.REAL
        && !(term.sort() instanceof Sort.Mapping);
  }

  /** Parameters are always shown; fields only if the failure has to do with them. */
  private static List<Watch> relevant(List<Watch> watches, Set<Term> used, boolean parameters) {
    List<Watch> kept = new ArrayList<>();
    for (Watch watch : watches) {
      Term term = watch.term();
      boolean parameter = parameters && term instanceof Term.Var variable && variable.temporary();
      if (parameter
          || used.contains(term)
          || (!watch.type().isReference()
              && term instanceof Term.App read
              && read.op() == Op.SELECT
              && used.contains(read.arg(0)))) {
        boolean whole =
            watch.size() != null
                && !watch.parts().isEmpty()
                && (watch.type() instanceof Type.ArrayType
                    || watch.type().equals(Type.ClassType.STRING));
        Term size =
            watch.size() != null
                    && (whole || used.contains(watch.size()) || Symbols.ORDINAL.heads(watch.size()))
                ? watch.size()
                : null;
        kept.add(
            whole || JavaLang.unboxed(watch.type()) != null
                ? watch
                : new Watch(
                    watch.name(), watch.type(), term, size, relevant(watch.parts(), used, false)));
      }
    }
    return kept;
  }

  /** Making the values small takes several queries, so it can be left out. */
  Problem explain(boolean open, boolean shrink) {
    Answer plain = open || shrink ? null : ask(List.of(), Effort.GLANCE);
    Answer answer = open || plain != null ? plain : smallest();
    if (answer == null) {
      return new Problem(
          obligation.kind(),
          obligation.place(),
          obligation.message(),
          obligation.clause(),
          open,
          Map.of(),
          List.of(),
          open
              ? Stream.concat(
                      Stream.of(
                          Advice.whyOpen(
                              Features.of(queries.violation(List.of(goal), List.of())),
                              tactics.wasAborted())),
                      suspicion().stream())
                  .toList()
              : List.of(),
          open ? Advice.whenOpen(obligation) : Advice.of(obligation));
    }
    Map<Term, BigInteger> model = model(answer);
    List<Command.Mark> passed =
        trail.stream()
            .filter(step -> BigInteger.ONE.equals(model.get(step.at().flag())))
            .map(Condition.Step::mark)
            .toList();
    List<Command.Mark> abstractions = abstractions(model);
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
    abstractions.stream()
        .map(Command.Mark::text)
        .distinct()
        .forEach(
            text -> notes.add("these values rest on " + text + "; no real run need have them"));
    if (hasFold && abstractions.isEmpty()) {
      notes.add(
          "these values rest on a \\sum, \\product or \\num_of that is unfolded only a few steps;"
              + " no real run need have them");
    }
    String help =
        Stream.concat(
                Stream.of(Advice.of(obligation)),
                last(
                    abstractions.stream()
                        .map(Command.Mark::help)
                        .filter(text -> !text.isEmpty())
                        .toList(),
                    1)
                    .stream())
            .collect(Collectors.joining("\n"));
    Values values = new Values(hierarchy, model);
    inputs.forEach(values::addInput);
    goal.watches().stream()
        .filter(
            watch ->
                !abstractions.isEmpty()
                    || obligation.clause() != null
                    || obligation.kind() == ProblemKind.ASSERTION)
        .forEach(watch -> values.addPresent(watch, obligation.atExit() ? " (at exit)" : " (here)"));
    return new Problem(
        obligation.kind(),
        exit == null ? obligation.place() : exit.place(),
        obligation.message(),
        obligation.clause(),
        false,
        values.shown(),
        last(
            of(passed, Command.Event.BRANCH)
                .map(mark -> new Problem.Branch(mark.place().line(), mark.text()))
                .toList(),
            MAX_BRANCHES),
        notes,
        help);
  }

  /**
   * The loops and calls on the failing run whose arbitrary values reach the goal or a branch on the
   * way to it.
   */
  private List<Command.Mark> abstractions(Map<Term, BigInteger> model) {
    Set<Term> reached = new HashSet<>();
    Terms.collect(goal.formula(), reached);
    Set<Term> decided = new HashSet<>();
    Queries.before(List.of(goal.at())).stream()
        .flatMap(reach -> reach.facts().stream())
        .filter(Reach.Fact::decides)
        .forEach(fact -> Terms.collect(fact.formula(), decided));
    List<Condition.Step> passed =
        trail.stream()
            .filter(
                step ->
                    step.mark().event() == Command.Event.ABSTRACTION
                        && BigInteger.ONE.equals(model.get(step.at().flag())))
            .toList();
    // That a callee did not throw is a branch too, but says nothing of the values.
    Predicate<Term> matters =
        unknown ->
            reached.contains(unknown)
                || (decided.contains(unknown)
                    && (obligation.atExit() || unknown.sort() != Sort.Scalar.BOOL));
    boolean callsPure =
        reached.stream()
            .anyMatch(term -> term instanceof Term.App app && app.symbol().contains("("));
    return last(
        passed.stream()
            .filter(
                step ->
                    step.unknowns().stream().anyMatch(matters)
                        || (callsPure && !step.mark().help().isEmpty())
                        || (step.mark().place().equals(obligation.place())
                            && obligation.kind() == ProblemKind.FRAME))
            .map(Condition.Step::mark)
            .distinct()
            .toList(),
        MAX_NOTES);
  }

  private Map<Term, BigInteger> model(Answer answer) {
    Map<Term, BigInteger> model = new HashMap<>();
    IntStream.range(0, probes.size())
        .forEach(i -> model.put(probes.get(i), answer.values().get(i)));
    return model;
  }

  /**
   * The numbers at the place in a run that breaks the goal if the quantified facts are left out.
   */
  private Optional<String> suspicion() {
    List<Watch> numbers =
        goal.watches().stream().filter(watch -> !watch.type().isReference()).toList();
    List<Term> typed = probes.stream().map(Terms::typed).toList();
    List<Term> formulas =
        queries.only(formula -> !formula.hasQuantifier()).violation(List.of(goal), typed);
    if (numbers.isEmpty() || !Features.of(formulas).plain()) {
      return Optional.empty();
    }
    Answer answer = tactics.model(formulas, probes, Effort.GLANCE);
    if (answer.outcome() != Outcome.SATISFIABLE) {
      return Optional.empty();
    }
    Values values = new Values(hierarchy, model(answer));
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

  private static <T> List<T> last(List<T> all, int count) {
    return all.subList(Math.max(0, all.size() - count), all.size());
  }

  /**
   * First all values small; failing that, short arrays and as many small values as the failure
   * allows.
   */
  private @Nullable Answer smallest() {
    List<Term> whole = queries.violation(List.of(goal), probes.stream().map(Terms::typed).toList());
    for (List<Term> given : Smallness.trials(inputs, Features.of(whole))) {
      Answer tried = tactics.model(Smallness.given(whole, given), probes, Effort.GLANCE);
      if (tried.outcome() == Outcome.SATISFIABLE) {
        return tried;
      }
    }
    List<Term> values = Smallness.ofValues(inputs);
    List<Term> kept = new ArrayList<>();
    Answer best = null;
    for (List<Term> sizes :
        List.of(
                Smallness.ofSizes(inputs, 1),
                Smallness.ofSizes(inputs, 3),
                Smallness.ofSizes(inputs, 12),
                List.<Term>of())
            .stream()
            .distinct()
            .toList()) {
      Answer small = ask(Stream.concat(sizes.stream(), values.stream()).toList(), Effort.GLANCE);
      best = small != null || values.isEmpty() ? small : ask(sizes, Effort.BRIEF);
      if (small != null) {
        return small;
      } else if (best != null) {
        kept.addAll(sizes);
        break;
      }
    }
    if (best == null) {
      return ask(List.of(), Effort.FULL);
    }
    for (Term value :
        values.size() == 1 || Features.of(whole).nonlinear()
            ? List.<Term>of()
            : values.subList(0, Math.min(MAX_SHRINKS, values.size()))) {
      Answer smaller = ask(Stream.concat(kept.stream(), Stream.of(value)).toList(), Effort.GLANCE);
      if (smaller != null) {
        best = smaller;
        kept.add(value);
      }
    }
    return best;
  }

  private @Nullable Answer ask(List<Term> constraints, Effort effort) {
    List<Term> also =
        Stream.concat(constraints.stream(), probes.stream().map(Terms::typed)).toList();
    Answer answer = tactics.model(queries.violation(List.of(goal), also), probes, effort);
    return answer.outcome() == Outcome.SATISFIABLE ? answer : null;
  }
}
