package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.spec.Value;
import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;

/** One instruction, with its operands and its site. */
public final class Step {

  private final Hierarchy hierarchy;

  public final Activation run;
  final int index;
  public final AbstractInsnNode at;
  final int opcode;
  final List<Slot> slots;
  public final Site site;

  public final Code code;
  final int base;

  Step(Hierarchy hierarchy, Activation run, int index, Site site) {
    this.hierarchy = hierarchy;
    this.run = run;
    this.index = index;
    this.code = run.code;
    this.at = code.at(index);
    this.opcode = at.getOpcode();
    this.slots = code.operands(index);
    this.base = code.depth(index) - slots.size();
    this.site = site;
  }

  /** An operand, as it is on the stack. */
  Term operand(int position) {
    return value(position).term();
  }

  Value value(int position) {
    Slot slot = slots.get(position);
    Value self = run.env.self();
    return slot.isThis() && self != null
        ? new Value(
            self.term(), hierarchy.isSubtype(self.type(), slot.type()) ? self.type() : slot.type())
        : new Value(run.variables.stack(base + position, slot.type()), slot.type());
  }

  void push(Term value, Type type) {
    run.push(base, value, type);
  }
}
