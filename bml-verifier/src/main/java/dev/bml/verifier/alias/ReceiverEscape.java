package dev.bml.verifier.alias;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Origins;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Unsupported;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Whether a call may leave its receiver where other code can get hold of it. */
public final class ReceiverEscape {
  private final EffectAnalysis analysis;
  private final Set<MethodInfo> seen = new HashSet<>();

  private final boolean lasting;

  private ReceiverEscape(EffectAnalysis analysis, boolean lasting) {
    this.analysis = analysis;
    this.lasting = lasting;
  }

  /** With {@code lasting}, the lambdas and inner objects that the receiver keeps do not count. */
  static boolean receiver(EffectAnalysis analysis, Program.Target target, boolean lasting) {
    try {
      return new ReceiverEscape(analysis, lasting).call(target);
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
        !target.contract().isJdk()
            && (method.hasCode() ? body(method) : !target.contract().pure() && !lasting);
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
    if (lasting
        && (at instanceof InvokeDynamicInsnNode
            || at.getOpcode() == Opcodes.ARETURN
            || (at instanceof MethodInsnNode made
                && made.name.equals("<init>")
                && !operands.get(0).isThis()))) {
      return false;
    } else if (lasting && operands.stream().anyMatch(slot -> Origins.holdsThis(code, slot))) {
      return !(at instanceof VarInsnNode
          || (at.getOpcode() == Opcodes.PUTFIELD && operands.get(0).isThis()));
    }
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
