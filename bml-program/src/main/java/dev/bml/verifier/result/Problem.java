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
    Basis basis) {
  public Problem {
    counterexample = Collections.unmodifiableMap(new LinkedHashMap<>(counterexample));
    branches = List.copyOf(branches);
    notes = List.copyOf(notes);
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

  /** A clause as printed from its BML, with its keyword, and where it was written. */
  public record ClauseText(Span span, String text) {}

  /** A decision on the way, such as "low < high is true". */
  public record Branch(int line, String text) {}
}
