package dev.bml.attributes;

/**
 * An edge of a method's control-flow graph. Instructions count from 0, without labels, line numbers
 * and frames. Two edges may join the same two instructions, as around an empty branch.
 */
public sealed interface Edge {
  /** Into the method's first instruction. */
  record Entry() implements Edge {}

  /** From an instruction to the one after it. */
  record Next(int instruction) implements Edge {}

  /** From a goto, or a conditional jump that is taken, to its target. */
  record Jump(int instruction) implements Edge {}

  /** From a switch to the target of one of the keys in its table. */
  record Case(int instruction, int key) implements Edge {}

  /** From a switch to its default target. */
  record Default(int instruction) implements Edge {}

  /** Into a handler, by its row in the exception table. The exception is on the stack. */
  record Handler(int row) implements Edge {}

  /** Out of an earlier point of the same {@link CodeSpec}, by its index. */
  record After(int point) implements Edge {}
}
