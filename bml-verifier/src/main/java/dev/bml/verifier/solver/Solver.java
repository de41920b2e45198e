package dev.bml.verifier.solver;

import dev.bml.verifier.smt.Script;
import java.math.BigInteger;
import java.util.List;

/** Decides scripts. */
@FunctionalInterface
public interface Solver {
  Answer check(Query query);

  /**
   * A script and how to attack it.
   *
   * @param steps the solver's own count of steps, after which it gives up
   */
  record Query(Script script, long steps, Mode mode) {}

  /** The ways to run a query. */
  enum Mode {
    /**
     * For plain queries: first a short try in a context that other queries have used, which saves
     * making one, and then as {@link #CORE}.
     */
    SHARED,
    /** The core solver in a new context, so that the outcome depends on the script alone. */
    CORE,
    /**
     * The same, but it instantiates quantifiers only by their patterns and has simpler arithmetic:
     * quick to prove, and quick to give up.
     */
    PATTERNS,
    /** Simplification and the solver that suits the script's theories, in a new context. */
    TACTICS
  }

  /** What the solver found. */
  enum Outcome {
    UNSATISFIABLE,
    SATISFIABLE,
    /** The steps ran out, or the solver gave up. It would do so again. */
    UNKNOWN,
    /** The clock or the memory ran out, or the solver broke. Another run may differ. */
    ABORTED
  }

  /**
   * An outcome with, for a model, the value of each probe: 0 or 1 for a truth value, and signed for
   * bits.
   */
  record Answer(Outcome outcome, List<BigInteger> values) {
    public static Answer of(Outcome outcome) {
      return new Answer(outcome, List.of());
    }
  }
}
