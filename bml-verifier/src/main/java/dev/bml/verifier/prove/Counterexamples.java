package dev.bml.verifier.prove;

import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.Queries;
import dev.bml.verifier.vc.Reach;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the values to show for a goal that fails: those of a real run, if it can. */
final class Counterexamples {
  private final Hierarchy hierarchy;
  private final Condition condition;
  private final Condition.Goal goal;
  private final Predicate<Reach.Fact> counts;
  private final List<Reach> before;
  private final Set<Term> used = new LinkedHashSet<>();
  private final List<Watch> inputs;
  private final InputClasses classes;

  /**
   * A failing run.
   *
   * @param values has its inputs
   * @param gaps what it rests on; none if it is real
   */
  record Counterexample(Valuation model, Values values, List<Gap> gaps) {}

  Counterexamples(
      Hierarchy hierarchy, Condition condition, Condition.Goal goal, Predicate<Reach.Fact> counts) {
    this.hierarchy = hierarchy;
    this.condition = condition;
    this.goal = goal;
    this.counts = counts;
    this.before = Queries.before(List.of(goal.at()));
    queries().violation(List.of(goal), List.of()).forEach(formula -> Terms.collect(formula, used));
    this.inputs = Relevance.inputs(condition.inputs(), used);
    this.classes = new InputClasses(hierarchy, used);
  }

  Queries queries() {
    return new Queries(condition.theory(), counts);
  }

  /** The terms of the values that may be shown. */
  List<Term> watched() {
    return Stream.concat(Smallness.flatten(inputs), Smallness.flatten(goal.watches()))
        .flatMap(watch -> Stream.concat(Stream.of(watch.term()), Stream.ofNullable(watch.size())))
        .filter(Valuation::canProbe)
        .distinct()
        .toList();
  }

  Values values(Valuation model) {
    return new Values(hierarchy, classes, model);
  }

  /**
   * Null if the solver finds no values.
   *
   * @param aside answers the queries that only the basis needs, so that they cost a verdict nothing
   */
  @Nullable Counterexample find(boolean shrink, Tactics tactics, Tactics aside) {
    Valuation model = search(List.of(), tactics).find(shrink);
    if (model == null) {
      return null;
    }
    Counterexample found = confirm(model, List.of(), aside);
    if (found.gaps().isEmpty() || goal.obligation().gap() != null) {
      return found;
    }
    // Nothing is open of a loop's first iteration, nor of an object whose class is shown.
    for (List<Condition.Cycle> first : firstIterations()) {
      for (List<Term> wanted : wishes(first)) {
        if (first.isEmpty() && wanted.stream().allMatch(model::holds)) {
          continue;
        }
        Valuation plainer = search(wanted, aside).attempt(shrink);
        if (plainer != null) {
          Counterexample other = confirm(plainer, first, aside);
          return other.gaps().isEmpty() || !first.isEmpty() ? other : found;
        }
      }
    }
    return found;
  }

  /** All loops on the way, then those around the goal, then none. */
  private List<List<Condition.Cycle>> firstIterations() {
    List<Condition.Cycle> all =
        condition.cycles().stream().filter(cycle -> before.contains(cycle.head())).toList();
    List<Condition.Cycle> around =
        all.stream()
            .filter(
                cycle ->
                    cycle.back() != null
                        && Queries.before(List.of(cycle.back())).contains(goal.at()))
            .toList();
    return Stream.of(all, around, List.<Condition.Cycle>of()).distinct().toList();
  }

  private List<List<Term>> wishes(List<Condition.Cycle> first) {
    List<Term> always = new ArrayList<>();
    first.forEach(cycle -> always.addAll(cycle.firstIteration()));
    unknowns(Reason.NOT_TAKEN).map(Terms::not).forEach(always::add);
    // Of a set or a map only the size is shown, which says all if it is zero.
    List<Term> plainest = new ArrayList<>(classes.constraints(inputs, true));
    plainest.addAll(Smallness.ofUnlisted(inputs));
    return Stream.of(
            plainest, classes.constraints(inputs, true), classes.constraints(inputs, false))
        .map(more -> Stream.concat(always.stream(), more.stream()).toList())
        .distinct()
        .toList();
  }

  private Stream<Term> unknowns(Reason reason) {
    return condition.unknowns().entrySet().stream()
        .filter(each -> each.getValue().reason() == reason)
        .map(Map.Entry::getKey)
        .filter(used::contains);
  }

  private Search search(List<Term> wanted, Tactics tactics) {
    List<Term> watched = watched();
    List<Term> also = Stream.concat(wanted.stream(), watched.stream().map(Terms::typed)).toList();
    List<Term> probes =
        Stream.of(
                before.stream().<Term>map(Reach::flag),
                watched.stream(),
                classes.tests(inputs, !wanted.isEmpty()),
                used.stream().filter(Term.Text.class::isInstance),
                unknowns(Reason.WITNESS),
                Blame.probes(goal, before).stream())
            .flatMap(Function.identity())
            .distinct()
            .toList();
    return new Search(
        more ->
            queries()
                .violation(List.of(goal), Stream.concat(more.stream(), also.stream()).toList()),
        inputs,
        probes,
        tactics);
  }

  private Counterexample confirm(Valuation model, List<Condition.Cycle> first, Tactics aside) {
    Values values = values(model);
    inputs.forEach(values::addInput);
    Gap own = goal.obligation().gap();
    return new Counterexample(
        model,
        values,
        own != null
            ? List.of(own)
            : new Confirmation(condition, goal, model, values, first, counts, aside).gaps());
  }
}
