package dev.bml.verifier.run;

import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.prove.MethodProver;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the problems that a method's first ones hide. A check is assumed to hold once it is made,
 * but the JVM goes on past one that a baseline accepts. So the method is translated again with its
 * failed checks waived, until no more fail.
 */
record FollowUps(List<Problem> problems, MethodResult.Search search) {

  /** For a run that needs only the first problems. */
  static FollowUps omitted(MethodProver.Outcome first) {
    if (first.cutShort()) {
      return new FollowUps(List.of(), MethodResult.Search.CUT_SHORT);
    }
    return new FollowUps(
        List.of(),
        first.failed().isEmpty() ? MethodResult.Search.WHOLE : MethodResult.Search.FIRST_PROBLEMS);
  }

  /** The function proves the method with some obligations waived. */
  static FollowUps of(
      MethodProver.Outcome first, Function<Set<Obligation.Key>, MethodProver.Outcome> prove) {
    List<Problem> problems = new ArrayList<>();
    Set<Obligation.Key> failed = new HashSet<>();
    MethodProver.Outcome outcome = first;
    while (failed.addAll(outcome.failed())) {
      if (outcome.cutShort() || failed.size() >= MethodProver.MAX_PROBLEMS) {
        return new FollowUps(problems, MethodResult.Search.CUT_SHORT);
      }
      outcome = prove.apply(failed);
      problems.addAll(outcome.problems());
    }
    return new FollowUps(problems, MethodResult.Search.WHOLE);
  }
}
