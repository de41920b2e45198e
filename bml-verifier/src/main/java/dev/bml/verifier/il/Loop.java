package dev.bml.verifier.il;

import java.util.List;

/**
 * What stands in for a loop once its back edges are cut.
 *
 * @param name such as "the loop at line 7"
 * @param gap how it is named where a failure rests on it
 * @param onEntry runs before the first iteration
 * @param onHead runs at the start of an arbitrary iteration, after the havoc
 * @param onRepeat runs on each back edge, and ends the run
 * @param frameFacts what is known of a map although the loop writes it at unknown places
 * @param allocatedAtStart the allocation counter at the method's entry
 */
public record Loop(
    String name,
    Gap gap,
    List<Command> onEntry,
    List<Command> onHead,
    List<Command> onRepeat,
    FrameFacts frameFacts,
    Term allocatedAtStart) {
  /** What frames say about a variable after its havoc. */
  public interface FrameFacts {
    /** If the havoc was not {@code total}, it kept all objects but those that the loop writes. */
    List<Term> about(Term.Var variable, boolean total);
  }
}
