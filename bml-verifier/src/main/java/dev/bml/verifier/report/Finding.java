package dev.bml.verifier.report;

import dev.bml.verifier.result.Basis;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A problem as the gate sees it.
 *
 * @param known whether the baseline accepts it
 * @param allowed how many problems like it the baseline accepts in this method
 */
record Finding(MethodResult method, Problem problem, boolean known, int allowed) {
  /** A refused method always shows a problem, so that no format can take it for a pass. */
  static List<Problem> problemsOf(MethodResult method) {
    if (method.verdict().passes()) {
      return List.of();
    }
    if (!method.problems().isEmpty()) {
      return method.problems();
    }
    return List.of(
        new Problem(
            ProblemKind.UNSUPPORTED,
            Place.ofLine(method.file(), method.line()),
            "this method is not verified: its verdict is " + method.verdict().key(),
            null,
            false,
            Map.of(),
            List.of(),
            List.of(),
            ""));
  }

  /** Its place among the others. What is reproduced is real, whatever it rests on. */
  Basis rank() {
    return problem.isReproduced() ? Basis.RUN : problem.basis();
  }

  String entry() {
    return Baseline.entry(method, problem);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(problem.notes());
    if (method.followUps().contains(problem)) {
      notes.add(
          "this run goes on past a problem that the baseline accepts, as it would on the JVM");
    }
    if (!known && allowed > 0) {
      notes.add(
          "the baseline accepts "
              + Words.count(allowed, "such problem", "such problems")
              + " in this method, but there are more now");
    }
    return notes;
  }
}
