package dev.bml.verifier.bytecode.idiom;

import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.program.JavaLang;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.tree.TypeInsnNode;

/** What compilers add to a switch that covers all cases, and how its labels name enum constants. */
public final class PatternSwitch {
  private PatternSwitch() {}

  /** An enum constant, by the internal name of its class and its own name. */
  public record EnumLabel(String type, String name) {}

  /**
   * Whether the value is what such a switch throws if a class has changed since it was compiled.
   */
  public static boolean isMissingCase(Slot thrown) {
    return thrown.origin() instanceof TypeInsnNode made
        && Set.of(JavaLang.MATCH_EXCEPTION.name(), JavaLang.INCOMPATIBLE_CLASS_CHANGE_ERROR.name())
            .contains(made.desc);
  }

  /** The constant that a label of the bootstrap method describes, if it describes one. */
  public static @Nullable EnumLabel enumLabel(Object label) {
    return label instanceof ConstantDynamic constant
            && constant.getDescriptor().equals("Ljava/lang/Enum$EnumDesc;")
            && constant.getBootstrapMethodArgumentCount() == 3
            && constant.getBootstrapMethodArgument(1) instanceof ConstantDynamic type
            && type.getBootstrapMethodArgumentCount() == 2
        ? new EnumLabel(
            type.getBootstrapMethodArgument(1).toString().replace('.', '/'),
            constant.getBootstrapMethodArgument(2).toString())
        : null;
  }
}
