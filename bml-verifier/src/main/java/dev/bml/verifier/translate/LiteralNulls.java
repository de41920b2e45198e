package dev.bml.verifier.translate;

import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Waivers;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Follows the literal null through the locals and the stack of a method that is out of scope. That
 * tells it from a null that a parameter or a call may give, of which nothing is declared.
 */
final class LiteralNulls {
  private final Emitter out;
  private final Code code;
  private final boolean followed;
  private final Map<Integer, Term.Var> locals = new HashMap<>();
  private final Map<Integer, Term.Var> stack = new HashMap<>();

  /** Comes where the code starts. */
  LiteralNulls(Emitter out, Code code, boolean inlined) {
    this.out = out;
    this.code = code;
    this.followed =
        out.waivers().checked() == Waivers.Checked.CALLEES
            && !inlined
            && IntStream.range(0, code.size())
                .anyMatch(i -> code.at(i).getOpcode() == Opcodes.ACONST_NULL);
    for (int slot = 0; followed && slot < code.localCount(0); slot++) {
      out.assign(flag(locals, slot), Terms.FALSE);
    }
  }

  /** When an operand is the literal null. */
  Term isOperand(Step step, int position) {
    return followed ? flag(stack, step.base + position) : Terms.FALSE;
  }

  /** Comes after an instruction that goes on with the next one. */
  void after(Step step) {
    if (!followed) {
      return;
    } else if (step.opcode == Opcodes.ASTORE) {
      out.assign(flag(locals, ((VarInsnNode) step.at).var), isOperand(step, 0));
    }
    for (int i = step.base; i < code.depth(step.index + 1); i++) {
      if (code.stack(step.index + 1, i).type().isReference()) {
        out.assign(flag(stack, i), pushed(step));
      }
    }
  }

  private Term pushed(Step step) {
    return switch (step.opcode) {
      case Opcodes.ACONST_NULL -> Terms.TRUE;
      case Opcodes.ALOAD -> flag(locals, ((VarInsnNode) step.at).var);
      case Opcodes.CHECKCAST, Opcodes.DUP -> isOperand(step, 0);
      default -> Terms.FALSE;
    };
  }

  private Term.Var flag(Map<Integer, Term.Var> flags, int index) {
    return flags.computeIfAbsent(index, unused -> out.variable("literalNull", Sort.Scalar.BOOL));
  }
}
