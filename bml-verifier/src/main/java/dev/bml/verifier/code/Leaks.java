package dev.bml.verifier.code;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Whether a call may leave its receiver where other code can get hold of it. */
public final class Leaks {
  private final Analysis analysis;
  private final Set<MethodInfo> seen = new HashSet<>();

  private Leaks(Analysis analysis) {
    this.analysis = analysis;
  }

  public static boolean receiver(Analysis analysis, Program.Target target) {
    try {
      return new Leaks(analysis).call(target);
    } catch (Unsupported | MissingClassException | BadInputException e) {
      return true;
    }
  }

  private boolean call(Program.@Nullable Target target) {
    if (target == null) {
      return true;
    }
    MethodInfo method = target.method();
    List<Dispatch.Body> overrides =
        target.fixed()
            ? List.of()
            : analysis.program().dispatch().bodies(target.contract().type(), method);
    boolean own =
        !target.contract().isJdk() && (method.hasCode() ? body(method) : !target.contract().pure());
    return own || overrides.stream().anyMatch(override -> body(override.method()));
  }

  private boolean body(MethodInfo method) {
    Code code = analysis.code(method);
    return seen.add(method)
        && IntStream.range(0, code.size()).anyMatch(i -> code.isReachable(i) && leaks(code, i));
  }

  private boolean leaks(Code code, int index) {
    AbstractInsnNode at = code.at(index);
    List<Slot> operands = code.operands(index);
    if (at instanceof MethodInsnNode call && at.getOpcode() != Opcodes.INVOKESTATIC) {
      return operands.stream().skip(1).anyMatch(Slot::mayBeThis)
          || (operands.get(0).mayBeThis()
              && call(
                  analysis
                      .program()
                      .target(Instructions.method(call), null, Instructions.isDispatched(call))));
    }
    return switch (at.getOpcode()) {
      case Opcodes.PUTFIELD, Opcodes.AASTORE -> operands.get(operands.size() - 1).mayBeThis();
      case Opcodes.PUTSTATIC,
          Opcodes.INVOKESTATIC,
          Opcodes.INVOKEDYNAMIC,
          Opcodes.ARETURN,
          Opcodes.ATHROW ->
          operands.stream().anyMatch(Slot::mayBeThis);
      default -> false;
    };
  }
}
