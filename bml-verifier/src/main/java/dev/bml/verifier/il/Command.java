package dev.bml.verifier.il;

import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.result.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a block. */
public sealed interface Command {
  /** Sets a variable. */
  record Assign(Var target, Term value) implements Command {}

  /**
   * Sets a variable to any value of its sort.
   *
   * @param gap the loop or call that leaves it open, if there is one
   */
  record Havoc(Reason reason, Var target, @Nullable Gap gap) implements Command {
    public Havoc(Reason reason, Var target) {
      this(reason, target, null);
    }
  }

  /** Keeps only the runs in which the formula holds. */
  record Assume(Reason reason, Term formula) implements Command {}

  /** Fails unless the formula holds, and then assumes it. */
  record Assert(Term formula, Obligation obligation) implements Command {}

  /** Refutes the candidate unless the formula holds. Assumes nothing. */
  record Test(Term formula, Candidate candidate) implements Command {}

  /** Commands that run only while the candidate stands. */
  record Guess(Candidate candidate, List<Command> commands) implements Command {}

  /** Assumes the formula, and fails if that leaves no run; at entry, if there is no run at all. */
  record Cover(Reason reason, Term formula, Obligation obligation, boolean atEntry)
      implements Command {}

  /**
   * The start of a call, or one of its ends. The obligation fails if runs get to the start but to
   * no end.
   */
  record Probe(Obligation obligation, boolean start) implements Command {}

  /** Records something about the runs that pass here, to explain a failure. */
  record Mark(Event event, Place place, String text) implements Command {}

  /** Records what a cut loop writes, as it is at one stage, to explain a failure. */
  record Visit(Loop loop, Stage stage, List<Term> state) implements Command {}

  /** Says that the commands from here on stand for this instruction of the method's own code. */
  record Instruction(int index) implements Command {}

  /** What a {@link Mark} records. */
  enum Event {
    BRANCH,
    /** A return, a throw, or a call that throws. */
    EXIT,
    /** A call that is not known to end; the text names the callee. */
    ENDLESS
  }

  /** Where a {@link Visit} is. */
  enum Stage {
    /** Before the havoc. */
    ENTRY,
    /** After it. */
    HEAD,
    /** At the end of the back edges. */
    REPEAT
  }
}
