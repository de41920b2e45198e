package dev.bml.verifier.prove;

import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.IlPrinter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.translate.Translation;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.LoopCutter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Takes one method from its procedure to its problems. */
public final class MethodProver {
  /** After so many problems in one method, the search for more ends. */
  public static final int MAX_PROBLEMS = 500;

  private MethodProver() {}

  /**
   * The method is verified if there are no problems.
   *
   * @param failed the obligations of the problems
   * @param cutShort whether the search for problems ended before it had looked at every obligation
   */
  public record Outcome(
      List<Problem> problems,
      Set<Candidate> inferred,
      Set<Obligation.Key> failed,
      boolean cutShort) {
    public Outcome(List<Problem> problems, Set<Candidate> inferred) {
      this(problems, inferred, Set.of(), false);
    }
  }

  /**
   * Inference goes only as far as the proof needs: not at all, then bounds and counters, then
   * everything.
   */
  public static Outcome prove(Translation translated, Hierarchy hierarchy, Tactics tactics) {
    return prove(translated, hierarchy, tactics, true);
  }

  /** Unless it is {@code thorough}, inference ends with the bounds and counters. */
  public static Outcome prove(
      Translation translated, Hierarchy hierarchy, Tactics tactics, boolean thorough) {
    Trace.pass("translated", () -> IlPrinter.print(translated.procedure()));
    Houdini houdini = new Houdini(new LoopCutter(translated.procedure()), tactics);
    List<Supplier<Condition>> stages = new ArrayList<>();
    if (translated.everyLoopAnnotated()) {
      stages.add(() -> houdini.run(Houdini::isFrame, false));
      stages.add(() -> houdini.run(Houdini::isFrame, true));
    }
    stages.add(() -> houdini.run(candidate -> !candidate.costly(), false));
    if (thorough) {
      stages.add(() -> houdini.run(candidate -> true, true));
    }
    int known = -1;
    for (Iterator<Supplier<Condition>> stage = stages.iterator(); ; ) {
      Goals goals = new Goals(stage.next().get(), tactics);
      tactics.refill();
      boolean last = !stage.hasNext() || !houdini.hasMore();
      boolean anew = houdini.proved().size() > known;
      known = houdini.proved().size();
      if (last || (anew && goals.holdAtOnce())) {
        List<Problem> problems = new ArrayList<>(last ? goals.problems(hierarchy) : List.of());
        // A clause that is never defined leaves no runs either, which is no second problem.
        if (problems.stream().noneMatch(problem -> problem.kind() == ProblemKind.UNDEFINED_SPEC)) {
          problems.addAll(0, goals.vacuous());
        }
        return new Outcome(problems, houdini.proved(), goals.failed(), goals.isCutShort());
      }
    }
  }
}
