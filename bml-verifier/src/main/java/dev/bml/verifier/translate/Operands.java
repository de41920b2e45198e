package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Explanations;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Term;
import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Names and checks the operands of an instruction, and stores its result in a local. */
public final class Operands {

  private final Emitter out;
  private final Assignments assignments;
  private final Checks checks;
  private final Explanations explanations;

  public Operands(Emitter out, Assignments assignments, Checks checks, Explanations explanations) {
    this.out = out;
    this.assignments = assignments;
    this.checks = checks;
    this.explanations = explanations;
  }

  /** An operand in source terms, for a message. */
  String name(Step step, int position) {
    return explanations.name(step.code, step.slots.get(position));
  }

  void notNull(Step step, int position) {
    List<Slot> slots = step.slots;
    AbstractInsnNode origin = slots.get(position).origin();
    if (!slots.get(position).isThis()
        && (origin == null || !Instructions.isAllocation(origin.getOpcode()))) {
      checks.notNull(step.site, step.operand(position), () -> name(step, position));
    }
  }

  void store(Step step, int slot, Type type, Term value) {
    Activation run = step.run;
    Code code = step.code;
    int index = step.index;
    if (code.declaration(index, slot) != null && code.local(index, slot).isUsable()) {
      assignments.permitLocal(run, step.site, index, Expressions.local(run.code, index, slot));
    }
    out.assign(run.variables.local(slot, type), value);
  }
}
