package dev.bml.verifier.prove;

import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Theory;
import dev.bml.verifier.smt.Encoding;
import dev.bml.verifier.smt.Features;
import dev.bml.verifier.smt.Remainders;
import dev.bml.verifier.smt.Script;
import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Mode;
import dev.bml.verifier.solver.Solver.Outcome;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Picks encodings and budgets for a query by what is in it, and tries them in turn. */
public final class Tactics {

  private static final int MAX_WASTED = 4;
  private static final int MAX_CORRECTIONS = 12;
  private static final int MAX_ROUNDS = 4;
  private static final long STEPS_PER_CHARACTER = 5;

  private final Solver solver;
  private final long budget;
  private final Map<Solver.Query, Answer> answers = new HashMap<>();
  private final Map<SmallWorld.Size, SmallWorld> worlds = new HashMap<>();
  private boolean aborted;

  /** The steps of the queries that ended without an answer. A method gets only so many. */
  private long wasted;

  /** How much a query may cost. */
  public enum Effort {
    /** One cheap attempt. */
    GLANCE,
    /** A cheap attempt for each way that may work. */
    BRIEF,
    FULL
  }

  private record Attempt(Encoding encoding, Mode mode, long steps) {}

  /** Serves one method. */
  public Tactics(Solver solver, long budget) {
    this.solver = solver;
    this.budget = budget;
  }

  /**
   * Starts the count of wasted steps anew, so that inference does not use up those of the proof.
   */
  public void refill() {
    wasted = 0;
  }

  /** The same with a count of its own, for queries that must leave the verdict as it is. */
  Tactics aside() {
    return new Tactics(solver, budget);
  }

  /** Whether only plain queries are still tried. */
  boolean isExhausted() {
    return wasted > MAX_WASTED * budget;
  }

  /** A long script that proves nothing takes time even if it takes few steps. */
  private Answer charge(Script script, Answer answer) {
    wasted +=
        answer.outcome() == Outcome.UNSATISFIABLE
            ? 0
            : STEPS_PER_CHARACTER * script.text().length();
    return answer;
  }

  /** Whether the clock or the memory, rather than the steps, has ended some query. */
  public boolean wasAborted() {
    return aborted;
  }

  /** The answer is satisfiable only with a model of the formulas themselves. */
  public Answer decide(List<Term> formulas, List<Term> probes, Effort effort) {
    if (formulas.contains(Terms.FALSE)) {
      return Answer.of(Outcome.UNSATISFIABLE);
    }
    Features features = Features.of(formulas);
    if (isExhausted() && !features.plain()) {
      return Answer.of(Outcome.UNKNOWN);
    }
    List<Attempt> attempts =
        attempts(features, wasted > budget * 2 && effort == Effort.FULL ? Effort.BRIEF : effort);
    Answer answer = run(formulas, probes, attempts.subList(0, 1));
    if (answer.outcome() == Outcome.UNKNOWN && features.quantifiers() && effort != Effort.GLANCE) {
      answer = inSmallWorld(formulas, probes, effort == Effort.FULL ? effort : Effort.GLANCE);
    }
    return answer.outcome() != Outcome.UNKNOWN
        ? answer
        : run(formulas, probes, attempts.subList(1, attempts.size()));
  }

  /** One cheap attempt, which is made even when the method's steps are used up. */
  Answer glance(List<Term> formulas) {
    return run(formulas, List.of(), attempts(Features.of(formulas), Effort.GLANCE).subList(0, 1));
  }

  /**
   * Whether the query is unsatisfiable with the theory's lemmas, and its quantifiers used at the
   * terms at hand.
   */
  boolean refutesByGrounding(List<Term> query, Theory theory) {
    Grounding grounding = new Grounding(query, theory);
    Tactics own = aside();
    grounding.deepen();
    for (int round = 1; ; round++) {
      Outcome outcome = own.solve(grounding.formulas());
      aborted |= own.aborted;
      if (outcome != Outcome.SATISFIABLE || round == MAX_ROUNDS || !grounding.deepen()) {
        return outcome == Outcome.UNSATISFIABLE;
      }
    }
  }

  private Outcome solve(List<Term> formulas) {
    Attempt attempt = new Attempt(Encoding.INTEGERS_ABSTRACT, Mode.CORE, budget / 2);
    return attempt
        .encoding()
        .write(formulas, List.of())
        .map(
            script ->
                check(
                        attempt,
                        new Solver.Query(script, Math.max(1, attempt.steps()), attempt.mode()))
                    .outcome())
        .orElse(Outcome.UNKNOWN);
  }

  /** For formulas that are most likely satisfiable, such as a precondition. */
  Answer possible(List<Term> formulas) {
    if (formulas.stream().noneMatch(Term::hasQuantifier)) {
      return decide(formulas, List.of(), Effort.GLANCE);
    }
    Answer small = inSmallWorld(formulas, List.of());
    return small.outcome() == Outcome.SATISFIABLE
        ? small
        : run(
            formulas,
            List.of(),
            List.of(new Attempt(Encoding.INTEGERS_ABSTRACT, Mode.CORE, budget / 20)));
  }

  /** A model or nothing: that there is no small one says nothing. */
  Answer inSmallWorld(List<Term> formulas, List<Term> probes) {
    return inSmallWorld(formulas, probes, Effort.GLANCE);
  }

  private Answer inSmallWorld(List<Term> formulas, List<Term> probes, Effort effort) {
    return inSmallWorld(formulas, small -> decide(small, probes, effort))
        .filter(found -> found.outcome() == Outcome.SATISFIABLE)
        .orElse(Answer.of(Outcome.UNKNOWN));
  }

  /** The first model, or else the last answer; nothing if the quantifiers resist. */
  private Optional<Answer> inSmallWorld(List<Term> formulas, Function<List<Term>, Answer> solve) {
    Optional<Answer> answer = Optional.empty();
    for (SmallWorld.Size size :
        isExhausted() ? List.<SmallWorld.Size>of() : SmallWorld.sizes(formulas)) {
      Optional<Answer> found =
          worlds.computeIfAbsent(size, SmallWorld::new).expand(formulas).map(solve);
      answer = found.isPresent() ? found : answer;
      if (found.isEmpty() || found.get().outcome() != Outcome.UNSATISFIABLE) {
        break;
      }
    }
    return answer;
  }

  /** A model counts only if it has the right value for each floating remainder. */
  private Answer run(List<Term> formulas, List<Term> probes, List<Attempt> attempts) {
    Remainders remainders = Remainders.in(formulas);
    List<Term> asked = Stream.concat(probes.stream(), remainders.probes()).toList();
    List<Term> known = new ArrayList<>(formulas);
    List<Term> pinned = List.of();
    for (int round = 0; round < MAX_CORRECTIONS; round++) {
      Answer answer = ask(Stream.concat(known.stream(), pinned.stream()).toList(), asked, attempts);
      if (answer.outcome() != Outcome.SATISFIABLE) {
        if (pinned.isEmpty()) {
          return answer;
        }
        pinned = List.of();
        continue;
      }
      Remainders.Correction correction =
          remainders.correct(answer.values().subList(probes.size(), asked.size()));
      if (correction == null) {
        return new Answer(Outcome.SATISFIABLE, answer.values().subList(0, probes.size()));
      }
      // The same operands may still break the goal, with the right result.
      known.addAll(correction.facts());
      pinned = correction.operands();
    }
    return Answer.of(Outcome.UNKNOWN);
  }

  private Answer check(Attempt attempt, Solver.Query query) {
    Answer answer = solver.check(query);
    Trace.pass(attempt + " " + answer.outcome(), query.script()::text);
    aborted |= answer.outcome() == Outcome.ABORTED;
    if (answer.outcome() == Outcome.UNKNOWN || answer.outcome() == Outcome.ABORTED) {
      wasted += Math.min(budget, attempt.steps());
    }
    return charge(query.script(), answer);
  }

  private Answer ask(List<Term> formulas, List<Term> probes, List<Attempt> attempts) {
    Map<Encoding, Optional<Script>> scripts = new EnumMap<>(Encoding.class);
    for (Attempt attempt : attempts) {
      Script script =
          scripts
              .computeIfAbsent(attempt.encoding(), encoding -> encoding.write(formulas, probes))
              .orElse(null);
      if (script != null) {
        Answer answer =
            answers.computeIfAbsent(
                new Solver.Query(script, steps(attempt, script), attempt.mode()),
                query -> check(attempt, query));
        if (answer.outcome() == Outcome.UNSATISFIABLE
            || (answer.outcome() == Outcome.SATISFIABLE && script.exact())) {
          return answer;
        }
      }
    }
    return Answer.of(Outcome.UNKNOWN);
  }

  /** The same in a context of its own, so that the model does not depend on earlier queries. */
  public Answer model(List<Term> formulas, List<Term> probes, Effort effort) {
    Features features = Features.of(formulas);
    Answer small =
        !features.quantifiers()
            ? null
            : inSmallWorld(formulas, expanded -> model(expanded, probes, Effort.GLANCE))
                .orElse(null);
    if (small != null && (small.outcome() == Outcome.SATISFIABLE || effort == Effort.GLANCE)) {
      return small;
    }
    Script script =
        features.plain() ? Encoding.INTEGERS.write(formulas, probes).orElse(null) : null;
    return script == null
        ? decide(formulas, probes, effort)
        : charge(
            script,
            solver.check(
                new Solver.Query(script, effort == Effort.FULL ? budget : budget / 8, Mode.CORE)));
  }

  /** Just taking in a quantified script costs about a step for each character. */
  private long steps(Attempt attempt, Script script) {
    long reading = attempt.mode() == Mode.PATTERNS ? 2L * script.text().length() : 0;
    return Math.max(1, Math.min(attempt.steps() + reading, Math.max(budget, attempt.steps())));
  }

  private List<Attempt> attempts(Features features, Effort effort) {
    long brief = budget / 20;
    List<Attempt> cheap = new ArrayList<>();
    if (features.quantifiers()) {
      cheap.add(new Attempt(Encoding.INTEGERS_ABSTRACT, Mode.PATTERNS, brief));
      if (effort == Effort.GLANCE && !features.nonlinear()) {
        return cheap;
      }
    }
    List<Attempt> dear = new ArrayList<>();
    if (features.bits() || features.floats()) {
      // Bit-blasting counts many more steps for the same time.
      Attempt blast = new Attempt(Encoding.BIT_VECTORS, Mode.TACTICS, brief * 10);
      Attempt loose = new Attempt(Encoding.INTEGERS_ABSTRACT, Mode.CORE, brief);
      cheap.addAll(
          features.quantifiers() || features.nonlinear() || features.floats()
              ? List.of(loose, blast)
              : List.of(blast, loose));
      dear.addAll(
          List.of(
              new Attempt(Encoding.BIT_VECTORS, Mode.TACTICS, budget * 10),
              new Attempt(Encoding.INTEGERS_ABSTRACT, Mode.CORE, budget),
              new Attempt(Encoding.INTEGERS, Mode.TACTICS, budget)));
      if (features.floats() && effort == Effort.GLANCE) {
        return List.of(loose);
      }
      return Stream.concat(cheap.stream(), effort == Effort.FULL ? dear.stream() : Stream.empty())
          .toList();
    }
    cheap.add(
        new Attempt(
            Encoding.INTEGERS,
            features.plain() ? Mode.SHARED : Mode.CORE,
            features.plain() ? budget / 4 : brief));
    if (effort != Effort.GLANCE) {
      cheap.add(new Attempt(Encoding.INTEGERS, Mode.TACTICS, brief));
    }
    if (features.nonlinear() && !features.quantifiers()) {
      dear.add(new Attempt(Encoding.BIT_VECTORS, Mode.TACTICS, budget));
    }
    if (!features.plain()) {
      dear.add(new Attempt(Encoding.INTEGERS, Mode.PATTERNS, budget));
    }
    // Steps of the search for a model under quantifiers are slow ones.
    long rest = features.quantifiers() ? budget / 3 : budget;
    dear.addAll(
        List.of(
            new Attempt(Encoding.INTEGERS, Mode.CORE, rest),
            new Attempt(Encoding.INTEGERS, Mode.TACTICS, rest)));
    return Stream.concat(cheap.stream(), effort == Effort.FULL ? dear.stream() : Stream.empty())
        .toList();
  }
}
