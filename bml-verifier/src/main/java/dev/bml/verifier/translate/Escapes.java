package dev.bml.verifier.translate;

import dev.bml.verifier.alias.Construction;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Tells the invariants where an instruction lets objects go. */
public final class Escapes {

  private final Emitter out;
  private final Invariants invariants;
  private final Construction construction;

  public Escapes(Emitter out, Invariants invariants, Construction construction) {
    this.construction = construction;

    this.out = out;
    this.invariants = invariants;
  }

  /**
   * Notes that the object under construction may be handed on as one of the operands, from a
   * position on.
   */
  void hands(Step step, int from) {
    hands(step, from, true);
  }

  /** The same for a call, which keeps the object only if it writes something. */
  void hands(Step step, int from, boolean mayKeep) {
    Site site = step.site;
    AbstractInsnNode at = step.at;
    List<Slot> slots = step.slots;
    Value self = site.routine().context.self;
    for (int i = from; self != null && site.routine().constructor && i < slots.size(); i++) {
      if (slots.get(i).type().isReference() && (slots.get(i).mayBeThis() || site.inlined())) {
        // An inner object or a lambda that is made here is lost with the object if the constructor
        // throws.
        boolean lasting =
            (mayKeep || (at instanceof MethodInsnNode made && made.name.equals("<init>")))
                && !(at instanceof InvokeDynamicInsnNode)
                && !(at instanceof MethodInsnNode call
                    && call.name.equals("<init>")
                    && !construction.passesOn(at, i))
                && !(site.inlined()
                    && step.code.method().isConstructor()
                    && step.opcode == Opcodes.PUTFIELD
                    && slots.get(0).isThis());
        invariants.handedOn(site.routine(), step.operand(i), lasting);
      }
    }
  }

  /** Notes that a lambda or inner object which holds the object under construction may be kept. */
  void publishes(Step step, int from, boolean mayKeep) {
    Routine routine = step.site.routine();
    if (mayKeep
        && routine.constructor
        && IntStream.range(from, step.slots.size())
            .anyMatch(i -> construction.leadsToThis(step.at, i))) {
      out.assign(routine.published, Terms.or(routine.published, routine.escaped));
    }
  }
}
