package dev.bml.verifier.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** The names and declared types of a method's locals, from its debug tables. */
public final class Locals {
  private final MethodNode node;
  private final Map<Integer, List<LocalVariableNode>> bySlot = new TreeMap<>();

  Locals(MethodNode node) {
    this.node = node;
    for (LocalVariableNode local :
        node.localVariables == null ? List.<LocalVariableNode>of() : node.localVariables) {
      bySlot.computeIfAbsent(local.index, unused -> new ArrayList<>()).add(local);
    }
  }

  /** The variable that is in the slot just before the instruction. */
  public @Nullable LocalVariableNode at(int slot, AbstractInsnNode instruction) {
    int position = node.instructions.indexOf(instruction);
    for (LocalVariableNode local : bySlot.getOrDefault(slot, List.of())) {
      if (node.instructions.indexOf(local.start) <= position
          && position < node.instructions.indexOf(local.end)) {
        return local;
      }
    }
    return null;
  }
}
