package dev.bml.verifier.bytecode.idiom;

import dev.bml.verifier.bytecode.Code;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * javac checks the selector of a pattern switch, an outer instance and a method reference's
 * receiver by {@code dup; requireNonNull; pop}.
 */
public final class NullCheck {
  private NullCheck() {}

  public static boolean isAt(Code code, int index) {
    return code.at(index) instanceof MethodInsnNode call
        && isRequireNonNull(call)
        && code.operands(index).size() == 1
        && code.at(index - 1).getOpcode() == Opcodes.DUP
        && code.at(index + 1).getOpcode() == Opcodes.POP;
  }

  public static boolean isRequireNonNull(MethodInsnNode call) {
    return call.owner.equals("java/util/Objects") && call.name.equals("requireNonNull");
  }
}
