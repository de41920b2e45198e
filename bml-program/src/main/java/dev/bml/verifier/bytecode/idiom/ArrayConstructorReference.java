package dev.bml.verifier.bytecode.idiom;

import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.program.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * javac's form of {@code T[]::new}: a lambda that only allocates, and raises no alarms of its own.
 */
public final class ArrayConstructorReference {
  private ArrayConstructorReference() {}

  public static boolean is(LambdaSite lambda, Program.@Nullable Target body) {
    List<AbstractInsnNode> code =
        body == null || !body.method().isLambda() ? List.of() : body.method().instructions();
    return code.size() == 3
        && code.get(0).getOpcode() == Opcodes.ILOAD
        && Instructions.isAllocation(code.get(1).getOpcode())
        && lambda.captured().isEmpty();
  }
}
