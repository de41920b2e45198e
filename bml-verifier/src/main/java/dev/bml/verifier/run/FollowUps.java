package dev.bml.verifier.run;

import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.prove.MethodProver;
import dev.bml.verifier.prove.Tactics;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.translate.Task;
import dev.bml.verifier.translate.Translator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the problems that a method's first ones hide. A check is assumed to hold once it is made,
 * but the JVM goes on past one that a baseline accepts. So the method is translated again with its
 * failed checks waived, until no more fail.
 *
 * @param cutShort whether there may be more, which were not looked for
 */
record FollowUps(List<Problem> problems, boolean cutShort) {

  static FollowUps of(Analysis analysis, Task task, MethodProver.Outcome first, Tactics tactics) {
    List<Problem> problems = new ArrayList<>();
    Set<Obligation.Key> failed = new HashSet<>();
    MethodProver.Outcome outcome = first;
    while (failed.addAll(outcome.failed())) {
      if (outcome.cutShort() || failed.size() >= MethodProver.MAX_PROBLEMS) {
        return new FollowUps(problems, true);
      }
      tactics.refill();
      outcome =
          MethodProver.prove(
              Translator.translate(analysis, task, failed),
              analysis.program().hierarchy(),
              tactics);
      problems.addAll(outcome.problems());
    }
    return new FollowUps(problems, false);
  }
}
