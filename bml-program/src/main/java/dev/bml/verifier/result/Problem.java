package dev.bml.verifier.result;

import dev.bml.attributes.Span;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One obligation that was not proved.
 *
 * @param message one line, such as "this subtraction can overflow"
 * @param clause the clause, narrowed to the conjunct that fails, if a clause is involved
 * @param open whether the solver gave up, so that there are no values
 * @param counterexample values under their source names, in the order to show them
 * @param branches the branches that the failing run takes
 * @param notes further lines, such as which loop or callee the values rest on
 * @param help what to try; it may have several lines
 * @param basis whether the values are those of a real run, and if not, what says too little
 * @param reproduced what came of running the method; null if that was not asked for
 */
public record Problem(
    ProblemKind kind,
    Place place,
    String message,
    @Nullable ClauseText clause,
    boolean open,
    Map<String, String> counterexample,
    List<Branch> branches,
    List<String> notes,
    String help,
    Basis basis,
    @Nullable Reproduction reproduced) {
  public Problem {
    counterexample = Collections.unmodifiableMap(new LinkedHashMap<>(counterexample));
    branches = List.copyOf(branches);
    notes = List.copyOf(notes);
  }

  /** A problem whose method has not been run. */
  public Problem(
      ProblemKind kind,
      Place place,
      String message,
      @Nullable ClauseText clause,
      boolean open,
      Map<String, String> counterexample,
      List<Branch> branches,
      List<String> notes,
      String help,
      Basis basis) {
    this(kind, place, message, clause, open, counterexample, branches, notes, help, basis, null);
  }

  /** A problem that is not known to come from a real run. */
  public Problem(
      ProblemKind kind,
      Place place,
      String message,
      @Nullable ClauseText clause,
      boolean open,
      Map<String, String> counterexample,
      List<Branch> branches,
      List<String> notes,
      String help) {
    this(
        kind,
        place,
        message,
        clause,
        open,
        counterexample,
        branches,
        notes,
        help,
        Basis.withoutRun(kind, open));
  }

  /**
   * The same problem with what a run has shown. One that is reproduced is no longer open, and loses
   * the help for the case that it is not real.
   */
  public Problem with(Reproduction run) {
    boolean decided = run.outcome() == Reproduction.Outcome.REPRODUCED;
    return new Problem(
        kind,
        place,
        message,
        clause,
        open && !decided,
        counterexample,
        branches,
        open && decided ? List.of() : notes,
        decided && basis != Basis.RUN ? "" : help,
        basis,
        run);
  }

  /** Whether a run has shown it. It is then real, whatever its basis. */
  public boolean isReproduced() {
    return reproduced != null && reproduced.outcome() == Reproduction.Outcome.REPRODUCED;
  }

  /** A clause as printed from its BML, with its keyword, and where it was written. */
  public record ClauseText(Span span, String text) {}

  /** A decision on the way, such as "low < high is true". */
  public record Branch(int line, String text) {}
}
