package dev.bml.verifier.il;

import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.result.Place;
import java.util.List;

/** One step of a block. */
public sealed interface Command {
  /** Sets a variable. */
  record Assign(Var target, Term value) implements Command {}

  /** Sets a variable to any value of its sort. */
  record Havoc(Reason reason, Var target) implements Command {}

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
  record Mark(Event event, Place place, String text, String help) implements Command {}

  /** Says that the commands from here on stand for this instruction of the method's own code. */
  record Instruction(int index) implements Command {}

  /** What a {@link Mark} records. */
  enum Event {
    BRANCH,
    /** A return, a throw, or a call that throws. */
    EXIT,
    /** Values from here on are only as exact as an invariant or a contract says. */
    ABSTRACTION
  }
}
