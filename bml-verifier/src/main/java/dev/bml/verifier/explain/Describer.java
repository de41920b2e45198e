package dev.bml.verifier.explain;

import dev.bml.attributes.Expr;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.program.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Says in source terms what is on the stack. It ignores writes between a read and its use, so its
 * answers serve for messages and guesses only.
 */
public final class Describer {
  private static final int MAX_PARTS = 40;

  private final Hierarchy hierarchy;
  private final Code code;
  private final IntFunction<@Nullable Expr> special;
  private int parts;

  /** The function may give the expression for an instruction, in place of the usual one. */
  public Describer(Hierarchy hierarchy, Code code, IntFunction<@Nullable Expr> special) {
    this.hierarchy = hierarchy;
    this.code = code;
    this.special = special;
  }

  public @Nullable Expr value(Slot slot) {
    parts = 0;
    return of(slot);
  }

  /** When the conditional jump at the index is taken. */
  public @Nullable Expr condition(int index) {
    AbstractInsnNode producer = code.operands(index).get(0).producer();
    boolean compares = producer != null && Instructions.isComparison(producer.getOpcode());
    parts = 0;
    List<Expr> operands =
        all(code.operands(producer != null && compares ? code.index(producer) : index));
    return operands == null
        ? null
        : Expressions.condition(
            code.at(index).getOpcode(),
            producer != null && compares ? producer.getOpcode() : 0,
            operands);
  }

  private @Nullable Expr of(Slot slot) {
    AbstractInsnNode producer = slot.producer();
    if (producer == null || ++parts > MAX_PARTS) {
      return null;
    }
    int index = code.index(producer);
    Expr given = special.apply(index);
    if (given != null) {
      return given;
    } else if (producer instanceof VarInsnNode load) {
      return Expressions.local(code, index, load.var);
    }
    List<Expr> operands = all(code.operands(index));
    return operands == null ? null : Expressions.of(hierarchy, code, index, operands);
  }

  private @Nullable List<Expr> all(List<Slot> slots) {
    List<Expr> found = new ArrayList<>();
    for (Slot slot : slots) {
      Expr expr = of(slot);
      if (expr == null) {
        return null;
      }
      found.add(expr);
    }
    return found;
  }
}
