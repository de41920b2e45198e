package dev.bml.runtime.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Finds the compiler's instructions, which BML counts, in code that JaCoCo may have instrumented.
 * JaCoCo keeps an array in a new local, and sets an element of it before jumps and returns.
 */
final class Alignment {
  private static final int PROBE_LENGTH = 4;

  private final MethodNode method;
  private final List<AbstractInsnNode> code = new ArrayList<>();
  private final List<AbstractInsnNode> originals = new ArrayList<>();
  private final Set<AbstractInsnNode> isOriginal = new HashSet<>();
  private final List<JumpInsnNode> inverted = new ArrayList<>();
  private final Map<Integer, Integer> slots = new HashMap<>();
  private @Nullable VarInsnNode probes;

  private Alignment(MethodNode method) {
    this.method = method;
    for (AbstractInsnNode at : method.instructions) {
      if (at.getOpcode() >= 0) {
        code.add(at);
      }
    }
  }

  /**
   * Null if the code was changed in another way. Afterwards each jump tests what it did at first.
   */
  static @Nullable Alignment of(List<AbstractInsnNode> compiled, MethodNode running) {
    Alignment alignment = new Alignment(running);
    if (!alignment.match(compiled)) {
      return null;
    }
    alignment.inverted.forEach(alignment::restore);
    alignment.isOriginal.addAll(alignment.originals);
    return alignment;
  }

  AbstractInsnNode instruction(int index) {
    return originals.get(index);
  }

  boolean isOriginal(AbstractInsnNode instruction) {
    return isOriginal.contains(instruction);
  }

  int slot(int compiled) {
    return slots.getOrDefault(compiled, compiled);
  }

  /** The last instruction that was put before the compiler's, if there is one. */
  @Nullable AbstractInsnNode prologueEnd() {
    return probes;
  }

  private boolean match(List<AbstractInsnNode> compiled) {
    int at = 0;
    while (code.size() != compiled.size() && probes == null && at < code.size()) {
      AbstractInsnNode next = code.get(at++);
      probes = next.getOpcode() == Opcodes.ASTORE ? (VarInsnNode) next : null;
    }
    int addedJumps = 0;
    for (int i = 0; i < compiled.size(); i++) {
      for (at = pastProbes(at); addedJumps > 0; addedJumps--) {
        at = pastProbes(at + 1);
      }
      if (at >= code.size()) {
        return false;
      }
      AbstractInsnNode wanted = compiled.get(i);
      AbstractInsnNode found = code.get(at++);
      if (found instanceof JumpInsnNode jump
          && jump.getOpcode() == opposite(wanted.getOpcode())
          && pastProbes(at) > at) {
        inverted.add(jump);
        addedJumps = 1;
      } else if (found.getOpcode() != wanted.getOpcode()) {
        return false;
      } else if (found instanceof VarInsnNode variable) {
        slots.put(((VarInsnNode) wanted).var, variable.var);
      } else if (found instanceof TableSwitchInsnNode || found instanceof LookupSwitchInsnNode) {
        addedJumps =
            jumpsFrom(at)
                - (int)
                    compiled.subList(i + 1, compiled.size()).stream()
                        .takeWhile(next -> next.getOpcode() == Opcodes.GOTO)
                        .count();
      }
      originals.add(found);
    }
    return at == code.size();
  }

  private int pastProbes(int start) {
    int at = start;
    while (probes != null
        && at + PROBE_LENGTH <= code.size()
        && code.get(at) instanceof VarInsnNode load
        && load.var == probes.var
        && code.get(at + PROBE_LENGTH - 1).getOpcode() == Opcodes.BASTORE) {
      at += PROBE_LENGTH;
    }
    return at;
  }

  /** How many {@code goto} instructions follow, with only probes between them. */
  private int jumpsFrom(int start) {
    int count = 0;
    for (int at = pastProbes(start);
        at < code.size() && code.get(at).getOpcode() == Opcodes.GOTO;
        at = pastProbes(at + 1)) {
      count++;
    }
    return count;
  }

  /** JaCoCo turns {@code if (c) goto T} into {@code if (!c) goto L; probe; goto T; L:}. */
  private void restore(JumpInsnNode jump) {
    LabelNode taken = new LabelNode();
    method.instructions.insert(jump, taken);
    method.instructions.insert(jump, new JumpInsnNode(Opcodes.GOTO, jump.label));
    jump.setOpcode(opposite(jump.getOpcode()));
    jump.label = taken;
  }

  private static int opposite(int opcode) {
    if (opcode == Opcodes.IFNULL || opcode == Opcodes.IFNONNULL) {
      return opcode ^ 1;
    }
    return opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ACMPNE
        ? Opcodes.IFEQ + ((opcode - Opcodes.IFEQ) ^ 1)
        : -1;
  }
}
