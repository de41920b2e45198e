package dev.bml.compiler.link;

import dev.bml.compiler.link.Code.Exit;
import dev.bml.compiler.link.Step.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Picks the {@link Step steps} out of a method's code. */
final class Steps {
  private final Members members;
  private final Code code;
  private final Frame<SourceValue>[] frames;
  private final Map<Integer, Step> steps = new HashMap<>();

  Steps(Members members, ClassNode owner, Code code) throws AnalyzerException {
    this.members = members;
    this.code = code;
    this.frames = new Analyzer<>(new Origins()).analyze(owner.name, code.method());
    for (int index = 0; index < code.size(); index++) {
      Step step = frame(index) == null ? null : classify(index);
      if (step != null) {
        steps.put(index, step);
      }
    }
    for (int index = 0; index < code.size(); index++) {
      if (code.opcode(index) == Opcodes.GOTO && frame(index) != null && spins(index)) {
        steps.put(index, step(Kind.SPIN, index, ""));
      }
    }
  }

  /** The first step that runs from this instruction on. */
  Step from(int index) {
    int at = index;
    while (!steps.containsKey(at)) {
      at = code.exits(at).get(0).target();
    }
    return steps.get(at);
  }

  boolean isStep(int index) {
    return steps.containsKey(index);
  }

  static boolean isNullCheck(String method) {
    return method.equals("requireNonNull") || method.equals("getClass");
  }

  private boolean spins(int jump) {
    int at = code.exits(jump).get(0).target();
    if (at > jump) {
      return false;
    }
    for (int left = code.size(); left > 0 && at != jump && !isStep(at); left--) {
      at = code.exits(at).get(0).target();
    }
    return at == jump;
  }

  private @Nullable Step classify(int index) {
    AbstractInsnNode node = code.get(index);
    int opcode = node.getOpcode();
    if (code.storedSlot(index) >= 0) {
      LocalVariableNode entry = code.variable(code.storedSlot(index), index + 1);
      // Some versions of javac list their own temporaries, under names with a dollar sign.
      return write(Kind.STORE, index, entry == null || entry.name.contains("$") ? "" : entry.name);
    } else if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC) {
      return write(Kind.FIELD_STORE, index, code.member(index));
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      return isDuplicateOfNew(index, 2) ? null : write(Kind.ELEMENT_STORE, index, "");
    } else if (node instanceof MethodInsnNode call) {
      return call(index, call);
    } else if (node instanceof InvokeDynamicInsnNode call) {
      return call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
              && call.bsmArgs[1] instanceof Handle target
          ? step(Kind.LAMBDA, index, target.getName() + target.getDesc())
          : null;
    } else if (node instanceof JumpInsnNode) {
      return opcode == Opcodes.GOTO ? null : step(Kind.BRANCH, index, code.member(index - 1));
    } else if (code.isPop(index)) {
      boolean checksOperand =
          isNullCheck(code.member(index - 1)) && code.opcode(index - 2) == Opcodes.DUP;
      // Since 21, javac starts a constructor by checking an enclosing instance that it then drops.
      boolean checksOuter =
          code.method().name.equals("<init>")
              && isNullCheck(code.member(index - 2))
              && code.opcode(index - 3) == Opcodes.DUP
              && code.opcode(index - 4) == Opcodes.ALOAD
              && code.isPop(index - 1);
      int producer = index - (code.opcode(index - 1) == Opcodes.CHECKCAST ? 2 : 1);
      return checksOperand || checksOuter || code.isIdle(index)
          ? null
          : step(Kind.DISCARD, index, name(producer));
    } else if (Code.isReturn(opcode)) {
      return step(Kind.RETURN, index, "");
    }
    return switch (opcode) {
      case Opcodes.TABLESWITCH, Opcodes.LOOKUPSWITCH ->
          step(Kind.SWITCH, index, code.member(index - 1));
      case Opcodes.MONITORENTER -> step(Kind.LOCK, index, "");
      case Opcodes.MONITOREXIT -> step(Kind.UNLOCK, index, "");
      case Opcodes.ATHROW ->
          step(
              Kind.THROW,
              index,
              code.member(index - 1).equals("<init>")
                  ? ((MethodInsnNode) code.get(index - 1)).owner
                  : "");
      default -> null;
    };
  }

  private @Nullable Step call(int index, MethodInsnNode call) {
    if (call.name.equals("<init>")) {
      int arguments = Type.getArgumentCount(call.desc);
      boolean reloaded =
          operand(index, arguments).insns.stream()
              .anyMatch(origin -> origin instanceof VarInsnNode load && load.var != 0);
      return reloaded || isDuplicateOfNew(index, arguments)
          ? null
          : step(Kind.CALL, index, call.name);
    } else if (accessed(call) instanceof FieldInsnNode field && isPut(field)) {
      return write(Kind.FIELD_STORE, index, field.name);
    }
    return call.desc.endsWith(")V") ? step(Kind.CALL, index, name(index)) : null;
  }

  private String name(int index) {
    if (code.opcode(index) == Opcodes.INVOKESTATIC) {
      AbstractInsnNode accessed = accessed((MethodInsnNode) code.get(index));
      if (accessed != null) {
        return accessed instanceof FieldInsnNode f ? f.name : ((MethodInsnNode) accessed).name;
      }
    }
    return code.member(index);
  }

  /** What an accessor does, which stands in for a private member in class files before Java 11. */
  private @Nullable AbstractInsnNode accessed(MethodInsnNode call) {
    if (!call.name.startsWith("access$")) {
      return null;
    }
    AbstractInsnNode last = null;
    for (MethodNode method : members.find(call.owner).map(c -> c.methods).orElse(List.of())) {
      if (method.name.equals(call.name) && method.desc.equals(call.desc)) {
        for (AbstractInsnNode node : method.instructions) {
          if (node instanceof FieldInsnNode || node instanceof MethodInsnNode) {
            last = node;
          }
        }
      }
    }
    return last;
  }

  private static boolean isPut(FieldInsnNode field) {
    return field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC;
  }

  private boolean isDuplicateOfNew(int index, int depth) {
    SourceValue value = operand(index, depth);
    return frame(index).getStackSize() > depth + 1
        && value.equals(operand(index, depth + 1))
        && value.insns.stream()
            .allMatch(i -> i.getOpcode() >= Opcodes.NEW && i.getOpcode() <= Opcodes.ANEWARRAY);
  }

  private SourceValue operand(int index, int depth) {
    return frame(index).getStack(frame(index).getStackSize() - 1 - depth);
  }

  private Frame<SourceValue> frame(int index) {
    return frames[code.method().instructions.indexOf(code.get(index))];
  }

  private Step write(Kind kind, int index, String name) {
    List<Exit> exits = code.exits(code.isPop(index + 1) ? index + 1 : index);
    return new Step(kind, index, code.opcode(index), name, exits);
  }

  private Step step(Kind kind, int index, String name) {
    return new Step(kind, index, code.opcode(index), name, code.exits(index));
  }

  /** Tells which instruction pushed each operand, looking through dup and swap. */
  private static final class Origins extends SourceInterpreter {
    private static final SourceValue[] STORED = {new SourceValue(1), new SourceValue(2)};

    Origins() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode node, SourceValue value) {
      if (!(node instanceof VarInsnNode)) {
        return value;
      }
      // Not following values through variables keeps the analysis from iterating.
      return node.getOpcode() >= Opcodes.ISTORE
          ? STORED[value.size - 1]
          : super.copyOperation(node, value);
    }
  }
}
