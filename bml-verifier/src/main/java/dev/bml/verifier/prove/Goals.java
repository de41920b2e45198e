package dev.bml.verifier.prove;

import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.prove.Tactics.Effort;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.smt.Features;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Outcome;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.Condition.Goal;
import dev.bml.verifier.vc.Queries;
import dev.bml.verifier.vc.Reach;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds out which goals of a condition do not hold: all at once where that is easy, else one by
 * one.
 */
final class Goals {

  private static final int MAX_SHRUNK = 4;
  private static final int MAX_OPEN_AT_FULL_EFFORT = 2;
  private static final int MAX_TOGETHER = 200;
  private static final int MAX_ONE_BY_ONE = 16;
  private static final int MAX_GROUNDED_IN_VAIN = 3;

  /** From this point of a method on, a query is first tried without the branches before it. */
  private static final int FAR_POINT = 200;

  private final Condition condition;
  private final Tactics tactics;
  private final Map<Term, Boolean> plain = new HashMap<>();

  /** The independent asserts that have failed, and so are not assumed for those after them. */
  private final Set<Obligation> withdrawn = new HashSet<>();

  private final IdentityHashMap<Goal, Outcome> unproved = new IdentityHashMap<>();

  private final Set<Obligation.Key> failed = new HashSet<>();
  private final Set<Goal> groundedInVain = Collections.newSetFromMap(new IdentityHashMap<>());

  Goals(Condition condition, Tactics tactics) {
    this.condition = condition;
    this.tactics = tactics;
  }

  /** Whether everything is proved at little cost. */
  boolean holdAtOnce() {
    for (List<Goal> batch : batches(condition.goals())) {
      Outcome together = together(batch).outcome();
      if ((together == Outcome.SATISFIABLE && !needsLemmas(batch))
          || (together != Outcome.UNSATISFIABLE
              && batch.stream()
                  .anyMatch(goal -> alone(goal, Effort.BRIEF) != Outcome.UNSATISFIABLE))) {
        return false;
      }
    }
    return true;
  }

  private static List<List<Goal>> batches(List<Goal> goals) {
    return IntStream.range(0, (goals.size() + MAX_TOGETHER - 1) / MAX_TOGETHER)
        .mapToObj(
            i -> goals.subList(i * MAX_TOGETHER, Math.min(goals.size(), (i + 1) * MAX_TOGETHER)))
        .toList();
  }

  /** Whether there may be goals that were not looked at. */
  boolean isCutShort() {
    return unproved.size() >= MethodProver.MAX_PROBLEMS;
  }

  /** The obligations of the problems that were found. */
  Set<Obligation.Key> failed() {
    return failed;
  }

  /** The problems, in the order of the code. */
  List<Problem> problems(Hierarchy hierarchy) {
    batches(condition.goals()).forEach(batch -> sift(batch));
    tactics.refill();
    Tactics aside = tactics.aside();
    Map<List<Object>, Problem> problems = new LinkedHashMap<>();
    for (Goal goal : condition.goals()) {
      Outcome outcome = unproved.get(goal);
      Obligation obligation = goal.obligation();
      List<Object> identity =
          List.of(
              obligation.kind(),
              obligation.atExit() && obligation.clause() != null ? "" : obligation.place(),
              obligation.clause() == null
                  ? obligation.message()
                  : Objects.requireNonNull(obligation.clause()));
      // A clause that is undefined only because an earlier one is false is no further problem.
      if (outcome != null
          && !problems.containsKey(identity)
          && !(obligation.kind() == ProblemKind.UNDEFINED_SPEC
              && !withdrawn.isEmpty()
              && holdsIfOthersDo(goal))) {
        failed.add(obligation.key());
        Explainer explainer = new Explainer(hierarchy, condition, goal, this::counts, tactics);
        problems.put(
            identity,
            outcome == Outcome.UNKNOWN
                ? explainer.undecided()
                : explainer.failed(problems.size() < MAX_SHRUNK, aside));
      }
    }
    return List.copyOf(problems.values());
  }

  private boolean holdsIfOthersDo(Goal goal) {
    return tactics
            .decide(
                new Queries(condition.theory(), fact -> true).violation(List.of(goal), List.of()),
                List.of(),
                Effort.BRIEF)
            .outcome()
        == Outcome.UNSATISFIABLE;
  }

  private boolean counts(Reach.Fact fact) {
    return fact.asserted() == null || !withdrawn.contains(fact.asserted());
  }

  private void sift(List<Goal> batch) {
    List<Goal> undecided = new ArrayList<>();
    sift(batch, undecided);
    // The whole budget goes only to a method that may still be verified.
    for (Goal goal : undecided) {
      boolean hopeful =
          !unproved.containsValue(Outcome.SATISFIABLE) && unproved.size() < MAX_OPEN_AT_FULL_EFFORT;
      Outcome outcome = hopeful ? alone(goal, Effort.FULL) : Outcome.UNKNOWN;
      if (outcome != Outcome.UNSATISFIABLE) {
        note(goal, outcome);
      }
    }
  }

  private void sift(List<Goal> goals, List<Goal> undecided) {
    List<Goal> open = new ArrayList<>(goals);
    while (!open.isEmpty() && !isCutShort()) {
      Answer answer = together(open);
      int failing = answer.values().indexOf(BigInteger.ONE);
      if (answer.outcome() == Outcome.UNSATISFIABLE) {
        return;
      } else if (failing < 0) {
        break;
      }
      Goal goal = open.remove(failing);
      if (!holdsByLemmas(goal)) {
        note(goal, Outcome.SATISFIABLE);
      }
    }
    if (open.size() > MAX_ONE_BY_ONE && !isCutShort()) {
      // Few goals are hard, so most parts are settled by one query.
      int part = (open.size() + 3) / 4;
      for (int from = 0; from < open.size(); from += part) {
        sift(open.subList(from, Math.min(open.size(), from + part)), undecided);
      }
      return;
    }
    for (Goal goal : open) {
      Outcome outcome = isCutShort() ? Outcome.UNSATISFIABLE : alone(goal, Effort.BRIEF);
      if (outcome == Outcome.UNKNOWN) {
        undecided.add(goal);
      } else if (outcome == Outcome.SATISFIABLE) {
        note(goal, outcome);
      }
    }
  }

  private void note(Goal goal, Outcome outcome) {
    unproved.put(goal, outcome);
    if (outcome == Outcome.SATISFIABLE && goal.obligation().isIndependent()) {
      withdrawn.add(goal.obligation());
    }
  }

  private boolean holdPastJoins(List<Goal> goals) {
    return goals.get(goals.size() - 1).at().index() >= FAR_POINT
        && tactics
                .decide(
                    new Queries(condition.theory(), this::counts).violationPastJoins(goals),
                    List.of(),
                    Effort.GLANCE)
                .outcome()
            == Outcome.UNSATISFIABLE;
  }

  private Answer together(List<Goal> goals) {
    if (holdPastJoins(goals)) {
      return Answer.of(Outcome.UNSATISFIABLE);
    }
    return tactics.decide(
        new Queries(condition.theory(), this::counts).violation(goals, List.of()),
        IntStream.range(0, goals.size()).<Term>mapToObj(Queries::fails).toList(),
        Effort.GLANCE);
  }

  private Queries easy() {
    return new Queries(condition.theory(), this::counts)
        .only(formula -> plain.computeIfAbsent(formula, Features::isPlain));
  }

  private List<Term> bare(List<Goal> goals) {
    return new Queries(condition.theory(), this::counts).bare().violation(goals, List.of());
  }

  private boolean needsLemmas(List<Goal> goals) {
    Set<Term> terms = new HashSet<>();
    bare(goals).forEach(formula -> Terms.collect(formula, terms));
    return terms.stream().anyMatch(condition.theory()::needsLemmas);
  }

  /** For a goal that has a model. */
  private boolean holdsByLemmas(Goal goal) {
    return needsLemmas(List.of(goal)) && holdsGrounded(goal);
  }

  private boolean holdsGrounded(Goal goal) {
    if (groundedInVain.size() >= MAX_GROUNDED_IN_VAIN || groundedInVain.contains(goal)) {
      return false;
    }
    boolean holds = tactics.refutesByGrounding(bare(List.of(goal)), condition.theory());
    if (!holds) {
      groundedInVain.add(goal);
    }
    return holds;
  }

  private Outcome alone(Goal goal, Effort effort) {
    Outcome outcome = decide(goal, effort);
    return outcome != Outcome.UNSATISFIABLE && holdsByLemmas(goal)
        ? Outcome.UNSATISFIABLE
        : outcome;
  }

  /** Most goals need none of the hard facts, so those are left out at first. */
  private Outcome decide(Goal goal, Effort effort) {
    if (holdPastJoins(List.of(goal))) {
      return Outcome.UNSATISFIABLE;
    }
    List<Term> whole =
        new Queries(condition.theory(), this::counts).violation(List.of(goal), List.of());
    Features features = Features.of(whole);
    if (features.quantifiers() && !features.nonlinear() && !features.bits() && !features.floats()) {
      // Patterns are quick to prove and quick to give up, so they need no trial run before them.
      Outcome matched = tactics.decide(whole, List.of(), Effort.GLANCE).outcome();
      if (matched != Outcome.UNKNOWN) {
        return matched;
      }
    }
    List<Term> easy = easy().violation(List.of(goal), List.of());
    if (easy.size() < whole.size()
        && tactics.decide(easy, List.of(), Effort.GLANCE).outcome() == Outcome.UNSATISFIABLE) {
      return Outcome.UNSATISFIABLE;
    }
    if ((features.quantifiers() || features.nonlinear()) && holdsGrounded(goal)) {
      return Outcome.UNSATISFIABLE;
    }
    for (List<Term> given : Smallness.trials(condition.inputs(), features)) {
      if (tactics.model(Smallness.given(whole, given), List.of(), Effort.GLANCE).outcome()
          == Outcome.SATISFIABLE) {
        return Outcome.SATISFIABLE;
      }
    }
    // A baseline may accept an undecided goal, so each is tried, however much the others have cost.
    if (tactics.isExhausted()) {
      return tactics.glance(whole).outcome();
    }
    return tactics.decide(whole, List.of(), effort).outcome();
  }

  /** The preconditions that nobody can meet, and the assumptions that never hold. */
  List<Problem> vacuous() {
    tactics.refill();
    Queries queries = new Queries(condition.theory(), fact -> true);
    Function<List<Reach>, Outcome> reaches =
        points -> tactics.possible(queries.reachability(points)).outcome();
    List<Problem> problems = new ArrayList<>();
    condition.covers().stream()
        .collect(
            Collectors.groupingBy(
                cover -> cover.obligation().key(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (key, copies) -> {
              List<Reach> before =
                  copies.stream().map(Condition.Cover::before).filter(Objects::nonNull).toList();
              if (reaches.apply(copies.stream().map(Condition.Cover::after).toList())
                      == Outcome.UNSATISFIABLE
                  && failed.stream()
                      .noneMatch(
                          other -> other.kind() == key.kind() && other.place().equals(key.place()))
                  && (before.isEmpty() || reaches.apply(before) != Outcome.UNSATISFIABLE)) {
                Obligation obligation = copies.get(0).obligation();
                failed.add(key);
                problems.add(
                    new Problem(
                        obligation.kind(),
                        key.place(),
                        obligation.message(),
                        obligation.clause(),
                        false,
                        Map.of(),
                        List.of(),
                        List.of(),
                        Advice.of(obligation)));
              }
            });
    return problems;
  }
}
