package dev.bml.verifier.bytecode.idiom;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.program.JavaLang;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The handlers that compilers add, which pass their exception on. */
public final class Rethrow {
  private Rethrow() {}

  /** Whether a compiler made the handler, for {@code finally}, a resource or a pattern. */
  public static boolean passesOn(Code code, Code.Handler handler) {
    int target = handler.target();
    return handler.type() == null
        || (handler.type().equals(Type.ClassType.THROWABLE)
            && code.method().instructions().stream()
                .anyMatch(
                    at ->
                        at instanceof MethodInsnNode call
                            && (call.name.equals("addSuppressed")
                                || call.owner.equals(JavaLang.MATCH_EXCEPTION.name())))
            && !(code.at(target) instanceof VarInsnNode store
                && code.declaration(target + 1, store.var) != null));
  }
}
