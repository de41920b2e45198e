package dev.bml.verifier.proof;

/** A proof is wrong. The message says how. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int instruction;

  /** The instruction is -1 if the fault is at none. */
  Refusal(int instruction, String message) {
    super(message, null, false, false);
    this.instruction = instruction;
  }

  int instruction() {
    return instruction;
  }
}
