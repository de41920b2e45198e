package dev.bml.verifier.code;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Says in source terms what is on the stack. It ignores writes between a read and its use, so its
 * answers serve for messages and guesses only.
 */
public final class Describer {
  private static final int MAX_PARTS = 40;

  private final Analysis analysis;
  private final Code code;
  private final IntFunction<@Nullable Expr> special;
  private int parts;

  /** The function may give the expression for an instruction, in place of the usual one. */
  public Describer(Analysis analysis, Code code, IntFunction<@Nullable Expr> special) {
    this.analysis = analysis;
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

  /** The local in a slot before an instruction. */
  public Expr local(int index, int slot) {
    Slot value = code.local(index, slot);
    LocalVariableNode declared = code.declaration(index, slot);
    if (value.isThis()) {
      return new Expr.This(value.type());
    }
    Type type =
        declared == null || value.type().isReference()
            ? value.type()
            : Type.ofDescriptor(declared.desc);
    boolean fits =
        type.equals(value.type())
            || (value.type() == Type.Primitive.INT && "ZBCS".contains(type.descriptor()));
    return new Expr.Local(
        slot, declared == null ? "local" + slot : declared.name, fits ? type : value.type());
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
      return local(index, load.var);
    }
    List<Expr> operands = all(code.operands(index));
    return operands == null ? null : Expressions.of(analysis, code, index, operands);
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
