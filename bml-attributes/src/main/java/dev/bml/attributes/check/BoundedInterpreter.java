package dev.bml.attributes.check;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/** ASM's interpreter of kinds, with a bound on the work for all methods of one class. */
final class BoundedInterpreter extends BasicInterpreter {
  private static final long MAX_STEPS = 256 << 20;

  private long steps;

  BoundedInterpreter() {
    super(Opcodes.ASM9);
  }

  @Override
  public BasicValue merge(BasicValue a, BasicValue b) {
    spend(1);
    return super.merge(a, b);
  }

  void spend(long amount) {
    steps += amount;
    IllFormed.require(steps <= MAX_STEPS, "the class is too large");
  }
}
