package dev.bml.verifier.prove;

import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.IlPrinter;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Theory;
import dev.bml.verifier.prove.Tactics.Effort;
import dev.bml.verifier.smt.Features;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Outcome;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.LoopCutter;
import dev.bml.verifier.vc.Passifier;
import dev.bml.verifier.vc.Queries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the guesses that hold together, by dropping those that fail until none does (Flanagan and
 * Leino's Houdini).
 */
final class Houdini {
  private static final int ROUNDS = 3;

  private final LoopCutter cutter;
  private final Tactics tactics;
  private final Set<Candidate> proved = new LinkedHashSet<>();
  private final Set<Candidate> seen = new LinkedHashSet<>();

  Houdini(LoopCutter cutter, Tactics tactics) {
    this.cutter = cutter;
    this.tactics = tactics;
  }

  /** The guesses that have been proved so far. */
  Set<Candidate> proved() {
    return proved;
  }

  /** Whether some guess has been made that is not proved. */
  boolean hasMore() {
    return !proved.containsAll(seen);
  }

  /**
   * Proves what it can of the guesses that pass the filter, and gives the condition that uses them.
   *
   * @param thorough whether to use the facts that have quantifiers or hard arithmetic
   */
  Condition run(Predicate<Candidate> tried, boolean thorough) {
    Set<Candidate> dropped = new HashSet<>();
    while (true) {
      Set<Candidate> standing = new LinkedHashSet<>();
      Procedure cut =
          cutter.cut(
              candidate -> {
                seen.add(candidate);
                if (proved.contains(candidate)
                    || (tried.test(candidate) && !dropped.contains(candidate))) {
                  standing.add(candidate);
                }
                return standing.contains(candidate);
              });
      Condition condition = Passifier.run(cut);
      Map<Term, Boolean> plain = new HashMap<>();
      Queries all = new Queries(condition.theory(), fact -> true);
      Queries queries =
          thorough ? all : all.only(formula -> plain.computeIfAbsent(formula, Features::isPlain));
      if (!dropped.addAll(
          failing(
              queries,
              condition.theory(),
              condition.tests().stream()
                  .filter(test -> !proved.contains(test.candidate()))
                  .toList()))) {
        Trace.pass("back edges cut", () -> IlPrinter.print(cut));
        Trace.pass("passive", () -> Trace.print(condition));
        proved.addAll(standing);
        return condition;
      }
    }
  }

  private Set<Candidate> failing(Queries queries, Theory theory, List<Condition.Trial> tests) {
    Set<Candidate> failing = new HashSet<>();
    tests.stream()
        .filter(test -> test.formula().equals(Terms.FALSE))
        .forEach(test -> failing.add(test.candidate()));
    List<Condition.Trial> together = new ArrayList<>(tests);
    boolean settled = false;
    // Each model refutes several guesses at once, and a few more are had before the loop is cut
    // anew.
    for (int round = 0; round < ROUNDS && !settled; round++) {
      together.removeIf(test -> failing.contains(test.candidate()));
      List<Term> formulas = queries.violation(together, List.of());
      List<Term> flags =
          IntStream.range(0, together.size()).<Term>mapToObj(Queries::fails).toList();
      Answer small =
          formulas.stream().anyMatch(Term::hasQuantifier)
                  && !together.stream().allMatch(test -> isFrame(test.candidate()))
              ? tactics.inSmallWorld(formulas, flags)
              : null;
      Answer answer =
          small != null && small.outcome() == Outcome.SATISFIABLE
              ? small
              : tactics.decide(formulas, flags, Effort.GLANCE);
      settled = answer.outcome() == Outcome.UNSATISFIABLE;

      if (!failing.addAll(
          IntStream.range(0, answer.values().size())
              .filter(i -> answer.values().get(i).signum() != 0)
              .mapToObj(i -> together.get(i).candidate())
              .toList())) {
        break;
      }
    }
    if (settled || !failing.isEmpty()) {
      return failing;
    }
    tests.stream()
        .collect(
            Collectors.groupingBy(
                Condition.Trial::candidate, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (candidate, own) -> {
              if (!holds(queries, own, candidate, theory)) {
                failing.add(candidate);
              }
            });
    return failing;
  }

  /** Nobody can write down a guess about a frame instead, so it gets more effort. */
  private boolean holds(
      Queries queries, List<Condition.Trial> tests, Candidate candidate, Theory theory) {
    Outcome outcome =
        tactics.isExhausted()
            ? Outcome.UNKNOWN
            : tactics
                .decide(queries.violation(tests, List.of()), List.of(), Effort.GLANCE)
                .outcome();
    return outcome == Outcome.UNSATISFIABLE
        || (outcome == Outcome.UNKNOWN
            && isFrame(candidate)
            && !tactics.isExhausted()
            && tactics.refutesByGrounding(queries.bare().violation(tests, List.of()), theory));
  }

  /** A guess about a frame has no text. */
  static boolean isFrame(Candidate candidate) {
    return candidate.text().isEmpty();
  }
}
