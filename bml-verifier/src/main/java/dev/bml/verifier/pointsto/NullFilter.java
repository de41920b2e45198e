package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Recognises the predicates that are false of null, such as {@code x -> x != null && ...}. */
final class NullFilter {
  private NullFilter() {}

  static boolean rejectsNull(ClassInfo host, LambdaSite predicate) {
    MethodInfo body =
        host.name().equals(predicate.method().owner())
            ? host.method(predicate.method().signature())
            : null;
    if (body == null || !body.isLambda() || body.instructions().size() < 3) {
      return JdkFunctions.rejectsNull(predicate.method());
    }
    List<AbstractInsnNode> code = body.instructions();
    int slot =
        predicate.captured().stream()
            .mapToInt(type -> type == Type.Primitive.LONG || type == Type.Primitive.DOUBLE ? 2 : 1)
            .sum();
    if (!(code.get(0) instanceof VarInsnNode load) || load.var != slot) {
      return false;
    }
    return code.get(1).getOpcode() == Opcodes.INSTANCEOF
        ? code.get(2).getOpcode() == Opcodes.IRETURN || givesFalse(code.get(2), Opcodes.IFEQ)
        : givesFalse(code.get(1), Opcodes.IFNULL);
  }

  private static boolean givesFalse(AbstractInsnNode at, int jump) {
    AbstractInsnNode target = at.getOpcode() == jump ? next(((JumpInsnNode) at).label) : null;
    return target != null
        && target.getOpcode() == Opcodes.ICONST_0
        && next(target).getOpcode() == Opcodes.IRETURN;
  }

  private static AbstractInsnNode next(AbstractInsnNode from) {
    AbstractInsnNode at = from.getNext();
    return at.getOpcode() < 0 ? next(at) : at;
  }
}
