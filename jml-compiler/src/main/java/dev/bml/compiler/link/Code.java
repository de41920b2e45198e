package dev.bml.compiler.link;

import dev.bml.attributes.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A method's instructions, numbered as {@link Edge} numbers them, and its control flow. */
final class Code {
  private final MethodNode method;
  private final List<AbstractInsnNode> instructions = new ArrayList<>();
  private final Map<LabelNode, Integer> labels = new HashMap<>();

  /** An edge and the instruction that it leads to. */
  record Exit(Edge edge, int target) {
    static final Exit ENTRY = new Exit(new Edge.Entry(), 0);
  }

  Code(MethodNode method) {
    this.method = method;
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LabelNode label) {
        labels.put(label, instructions.size());
      } else if (node.getOpcode() >= 0) {
        instructions.add(node);
      }
    }
  }

  MethodNode method() {
    return method;
  }

  int size() {
    return instructions.size();
  }

  AbstractInsnNode get(int index) {
    return instructions.get(index);
  }

  /** The opcode, or -1 outside the code. */
  int opcode(int index) {
    return index >= 0 && index < size() ? get(index).getOpcode() : -1;
  }

  /** The name of the field or method that an instruction uses, or the empty string. */
  String member(int index) {
    AbstractInsnNode node = opcode(index) < 0 ? null : get(index);
    if (node instanceof MethodInsnNode call) {
      return call.name;
    } else if (node instanceof InvokeDynamicInsnNode call) {
      return call.name;
    }
    return node instanceof FieldInsnNode field ? field.name : "";
  }

  /** The small constant that an instruction pushes, if it does. */
  @Nullable Integer pushedInt(int index) {
    int opcode = opcode(index);
    if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
      return ((IntInsnNode) get(index)).operand;
    }
    return opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5
        ? opcode - Opcodes.ICONST_0
        : null;
  }

  /** The slot that an instruction writes, or -1. */
  int storedSlot(int index) {
    if (get(index) instanceof IincInsnNode step) {
      return step.var;
    }
    return opcode(index) >= Opcodes.ISTORE && get(index) instanceof VarInsnNode store
        ? store.var
        : -1;
  }

  /** The table's entry for a slot, just before an instruction. */
  @Nullable LocalVariableNode variable(int slot, int index) {
    if (method.localVariables != null) {
      for (LocalVariableNode entry : method.localVariables) {
        if (entry.index == slot && at(entry.start) <= index && index < at(entry.end)) {
          return entry;
        }
      }
    }
    return null;
  }

  boolean hasVariableTable() {
    return method.localVariables != null && !method.localVariables.isEmpty();
  }

  /** Where control goes from an instruction that throws nothing. */
  List<Exit> exits(int index) {
    AbstractInsnNode node = get(index);
    int opcode = node.getOpcode();
    List<Exit> exits = new ArrayList<>();
    if (node instanceof TableSwitchInsnNode table) {
      for (int i = 0; i < table.labels.size(); i++) {
        exits.add(new Exit(new Edge.Case(index, table.min + i), at(table.labels.get(i))));
      }
      exits.add(new Exit(new Edge.Default(index), at(table.dflt)));
    } else if (node instanceof LookupSwitchInsnNode table) {
      for (int i = 0; i < table.labels.size(); i++) {
        exits.add(new Exit(new Edge.Case(index, table.keys.get(i)), at(table.labels.get(i))));
      }
      exits.add(new Exit(new Edge.Default(index), at(table.dflt)));
    } else if (!isReturn(opcode) && opcode != Opcodes.ATHROW) {
      if (opcode != Opcodes.GOTO) {
        exits.add(new Exit(new Edge.Next(index), index + 1));
      }
      if (node instanceof JumpInsnNode jump) {
        exits.add(new Exit(new Edge.Jump(index), at(jump.label)));
      }
    }
    return exits;
  }

  /** The rows of the exception table that cover an instruction, innermost first. */
  List<Exit> handlers(int index) {
    List<Exit> handlers = new ArrayList<>();
    for (int row = 0; row < method.tryCatchBlocks.size(); row++) {
      TryCatchBlockNode block = method.tryCatchBlocks.get(row);
      if (at(block.start) <= index && index < at(block.end)) {
        handlers.add(new Exit(new Edge.Handler(row), at(block.handler)));
      }
    }
    return handlers;
  }

  /** The class that a handler's edge catches, or null for any. */
  @Nullable String caught(Exit handler) {
    return method.tryCatchBlocks.get(((Edge.Handler) handler.edge()).row()).type;
  }

  /** Whether the instruction does nothing: a goto, a nop, or half of a load that is popped. */
  boolean isIdle(int index) {
    return opcode(index) == Opcodes.GOTO
        || opcode(index) == Opcodes.NOP
        || (isLoad(index) && isPop(index + 1))
        || (isLoad(index - 1) && isPop(index) && !labelsJump(index));
  }

  boolean isPop(int index) {
    return opcode(index) == Opcodes.POP || opcode(index) == Opcodes.POP2;
  }

  static boolean isReturn(int opcode) {
    return opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
  }

  private boolean isLoad(int index) {
    return opcode(index) >= Opcodes.ILOAD
        && opcode(index) <= Opcodes.ALOAD
        && !labelsJump(index + 1);
  }

  private boolean labelsJump(int index) {
    return isPop(index)
        && instructions.stream().anyMatch(i -> i instanceof JumpInsnNode j && at(j.label) == index);
  }

  private int at(LabelNode label) {
    return Objects.requireNonNull(labels.get(label));
  }
}
