package dev.bml.verifier.invariant;

import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.support.Unsupported;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes guesses at the invariants of one loop. A guess is used only if it is proved. */
public interface LoopHypotheses {
  /**
   * Throws {@link Unsupported} if the formula does.
   *
   * @param shown the formula for the report, or null if it is of no interest there
   * @param flag if given, it is true at the head while the guess stands
   */
  void guess(@Nullable String shown, Supplier<Term> formula, @Nullable Var flag);

  /** Adds what the action emits to the start of each iteration. */
  void atHead(Runnable action);
}
