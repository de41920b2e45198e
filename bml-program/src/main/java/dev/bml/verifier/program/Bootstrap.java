package dev.bml.verifier.program;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** What links an {@code invokedynamic} instruction. */
public enum Bootstrap {
  LAMBDA,
  CONCATENATION,
  PATTERN_SWITCH,
  RECORD_MEMBER,
  OTHER;

  /** {@link #OTHER} also for an instruction of another kind. */
  public static Bootstrap of(AbstractInsnNode at) {
    return switch (at instanceof InvokeDynamicInsnNode call ? call.bsm.getOwner() : "") {
      case "java/lang/invoke/LambdaMetafactory" -> LAMBDA;
      case "java/lang/invoke/StringConcatFactory" -> CONCATENATION;
      case "java/lang/runtime/SwitchBootstraps" -> PATTERN_SWITCH;
      case "java/lang/runtime/ObjectMethods" -> RECORD_MEMBER;
      default -> OTHER;
    };
  }
}
