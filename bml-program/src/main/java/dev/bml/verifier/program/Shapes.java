package dev.bml.verifier.program;

import dev.bml.attributes.Type;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Recognises methods so plain that their contract is obvious. */
public final class Shapes {
  private Shapes() {}

  /** The field of a method whose body is {@code return this.field}. */
  public static @Nullable FieldInfo gotten(MethodInfo method, Hierarchy hierarchy) {
    MethodNode node = method.node();
    if (node == null
        || node.instructions.size() > 10
        || method.isStatic()
        || !method.points().isEmpty()) {
      return null;
    }
    List<AbstractInsnNode> code = method.instructions();
    return code.size() == 3
            && isLoadOf(code.get(0), 0)
            && code.get(1).getOpcode() == Opcodes.GETFIELD
            && code.get(2).getOpcode() >= Opcodes.IRETURN
            && code.get(2).getOpcode() <= Opcodes.ARETURN
            && code.get(1) instanceof FieldInsnNode read
            && method.signature().parameterTypes().isEmpty()
            && (read.desc.length() > 1
                || read.desc.equals(method.signature().returnType().descriptor()))
        ? hierarchy.field(read.owner, read.name)
        : null;
  }

  /**
   * The parameters, by index, that a constructor stores unchanged in final fields of its class. A
   * final field is set on every path, and these are set nowhere else.
   */
  public static Map<Integer, FieldInfo> storedParameters(MethodInfo constructor) {
    List<AbstractInsnNode> code = constructor.instructions();
    Map<Integer, FieldInfo> stored = new TreeMap<>();
    List<Type> types = constructor.signature().parameterTypes();
    int slot = 1;
    for (int index = 0; index < types.size(); index++) {
      for (int i = 2; i < code.size() && isNeverStored(code, slot); i++) {
        if (code.get(i) instanceof FieldInsnNode write
            && write.getOpcode() == Opcodes.PUTFIELD
            && write.owner.equals(constructor.owner().name())
            && isLoadOf(code.get(i - 2), 0)
            && isLoadOf(code.get(i - 1), slot)
            && !isJumpedTo(code, i - 1)
            && !isJumpedTo(code, i)
            && code.stream()
                    .filter(
                        at ->
                            at.getOpcode() == Opcodes.PUTFIELD
                                && ((FieldInsnNode) at).name.equals(write.name))
                    .count()
                == 1) {
          FieldInfo field = constructor.owner().field(write.name);
          if (field != null && field.isFinal() && field.type().equals(types.get(index))) {
            stored.put(index, field);
          }
        }
      }
      slot +=
          types.get(index) == Type.Primitive.LONG || types.get(index) == Type.Primitive.DOUBLE
              ? 2
              : 1;
    }
    return stored;
  }

  private static boolean isJumpedTo(List<AbstractInsnNode> code, int index) {
    for (AbstractInsnNode at = code.get(index).getPrevious();
        at != null && at.getOpcode() < 0;
        at = at.getPrevious()) {
      AbstractInsnNode label = at;
      if (code.stream()
          .anyMatch(other -> other instanceof JumpInsnNode jump && jump.label.equals(label))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNeverStored(List<AbstractInsnNode> code, int slot) {
    return code.stream()
        .noneMatch(
            at ->
                (at instanceof VarInsnNode store
                        && at.getOpcode() >= Opcodes.ISTORE
                        && store.var == slot)
                    || (at instanceof IincInsnNode step && step.var == slot));
  }

  private static boolean isLoadOf(AbstractInsnNode at, int slot) {
    return at instanceof VarInsnNode load && at.getOpcode() <= Opcodes.ALOAD && load.var == slot;
  }
}
