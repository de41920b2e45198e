package dev.bml.verifier.prove;

import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.prove.Tactics.Effort;
import dev.bml.verifier.smt.Features;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a run that breaks a goal, with small values if there is one. */
final class Search {
  private static final int MAX_SHRINKS = 6;

  private final Function<List<Term>, List<Term>> violation;
  private final List<Watch> inputs;
  private final List<Term> probes;
  private final Tactics tactics;

  /** The function gives the query for the goal, under further constraints. */
  Search(
      Function<List<Term>, List<Term>> violation,
      List<Watch> inputs,
      List<Term> probes,
      Tactics tactics) {
    this.violation = violation;
    this.inputs = inputs;
    this.probes = probes;
    this.tactics = tactics;
  }

  /** Making the values small takes several queries, so it can be left out. */
  @Nullable Valuation find(boolean shrink) {
    Answer plain = shrink ? null : ask(List.of(), Effort.GLANCE);
    Answer answer = plain != null ? plain : smallest();
    return answer == null ? null : Valuation.of(probes, answer);
  }

  /** The same for constraints that may well leave no run, which one cheap query finds out. */
  @Nullable Valuation attempt(boolean shrink) {
    Answer plain = ask(List.of(), Effort.GLANCE);
    Answer small = plain != null && shrink ? smallest() : null;
    return plain == null ? null : Valuation.of(probes, small != null ? small : plain);
  }

  /**
   * First all values small; failing that, short arrays and as many small values as the failure
   * allows.
   */
  private @Nullable Answer smallest() {
    List<Term> whole = violation.apply(List.of());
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
    Answer answer = tactics.model(violation.apply(constraints), probes, effort);
    return answer.outcome() == Outcome.SATISFIABLE ? answer : null;
  }
}
