package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.runtime.support.Types;
import java.math.BigInteger;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LabelNode;

/** Boolean operators and comparisons, as jumps. */
final class Conditions {
  private final Assembler out;
  private final Operands operands;
  private final Arithmetic arithmetic;

  Conditions(Assembler out, Operands operands, Arithmetic arithmetic) {
    this.out = out;
    this.operands = operands;
    this.arithmetic = arithmetic;
  }

  /** Pushes 1 or 0, for a boolean operator. */
  void push(Expr condition) {
    LabelNode no = new LabelNode();
    LabelNode end = new LabelNode();
    jumpIf(condition, false, no);
    out.push(1);
    out.jump(Opcodes.GOTO, end);
    out.add(no);
    out.push(0);
    out.add(end);
  }

  void jumpIf(Expr condition, boolean value, LabelNode target) {
    if (condition instanceof Expr.Unary negation) {
      jumpIf(negation.operand(), !value, target);
    } else if (condition instanceof Expr.Binary binary) {
      binary(binary, value, target);
    } else {
      operands.push(condition);
      out.jump(value ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }
  }

  private void binary(Expr.Binary binary, boolean value, LabelNode target) {
    Expr left = binary.left();
    Expr right = binary.right();
    switch (binary.operator()) {
      case AND -> either(Formulas.not(left), Formulas.not(right), !value, target);
      case OR -> either(left, right, value, target);
      case IMPLIES -> either(Formulas.not(left), right, value, target);
      case FOLLOWS -> either(left, Formulas.not(right), value, target);
      case EQUAL, EQUIVALENT -> compare(binary, Opcodes.IFEQ, value, target);
      case NOT_EQUAL, INEQUIVALENT -> compare(binary, Opcodes.IFNE, value, target);
      case LESS -> compare(binary, Opcodes.IFLT, value, target);
      case LESS_EQUAL -> compare(binary, Opcodes.IFLE, value, target);
      case GREATER -> compare(binary, Opcodes.IFGT, value, target);
      case GREATER_EQUAL -> compare(binary, Opcodes.IFGE, value, target);
      case SUBTYPE -> jumpIf(Intrinsics.call(Types.class, "isSubtype", left, right), value, target);
      default -> {
        arithmetic.binary(binary);
        out.jump(value ? Opcodes.IFNE : Opcodes.IFEQ, target);
      }
    }
  }

  /** Jumps if {@code left || right} has the value. */
  private void either(Expr left, Expr right, boolean value, LabelNode target) {
    LabelNode end = new LabelNode();
    jumpIf(left, true, value ? target : end);
    jumpIf(right, value, target);
    out.add(end);
  }

  /** The test is the instruction that compares an int with zero. */
  private void compare(Expr.Binary binary, int test, boolean value, LabelNode target) {
    if (ValueCalls.isElement(binary.left().type())) {
      jumpIf(
          ValueCalls.same(binary.left(), binary.right()), value == (test == Opcodes.IFEQ), target);
      return;
    }
    Repr repr = arithmetic.common(binary.left(), binary.right());
    operands.push(binary.left(), repr);
    operands.push(binary.right(), repr);
    // Each such instruction stands beside its opposite.
    int jump = value ? test : Opcodes.IFEQ + ((test - Opcodes.IFEQ) ^ 1);
    // With NaN, every ordering is false.
    boolean nanIsGreater = test == Opcodes.IFLT || test == Opcodes.IFLE;
    switch (repr) {
      case INT -> jump += Opcodes.IF_ICMPEQ - Opcodes.IFEQ;
      case REFERENCE -> jump += Opcodes.IF_ACMPEQ - Opcodes.IFEQ;
      case LONG -> out.op(Opcodes.LCMP);
      case FLOAT -> out.op(nanIsGreater ? Opcodes.FCMPG : Opcodes.FCMPL);
      case DOUBLE -> out.op(nanIsGreater ? Opcodes.DCMPG : Opcodes.DCMPL);
      case BIG ->
          out.call(
              Opcodes.INVOKEVIRTUAL, BigInteger.class, "compareTo", "(" + repr.descriptor() + ")I");
    }
    out.jump(jump, target);
  }
}
