package dev.bml.verifier.bytecode;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.program.Bootstrap;
import dev.bml.verifier.program.Hierarchy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The expression that an instruction computes from the expressions of its operands. */
public final class Expressions {
  private Expressions() {}

  public static Expr number(long value) {
    return new Expr.IntegerLiteral(
        BigInteger.valueOf(value), value == (int) value ? Primitive.INT : Primitive.LONG);
  }

  public static Expr relation(BinaryOperator operator, Expr a, Expr b) {
    return new Expr.Binary(operator, a, b, Primitive.BOOLEAN);
  }

  public static Expr not(Expr formula) {
    if (formula instanceof Expr.Binary b
        && Instructions.isRelation(b.operator())
        && b.left().type() != Primitive.FLOAT
        && b.left().type() != Primitive.DOUBLE) {
      return relation(Instructions.opposite(b.operator()), b.left(), b.right());
    }
    return formula instanceof Expr.Unary u && u.operator() == Expr.UnaryOperator.NOT
        ? u.operand()
        : new Expr.Unary(Expr.UnaryOperator.NOT, formula, Primitive.BOOLEAN);
  }

  /** The JVM holds booleans as ints; this converts either way. */
  public static Expr as(Type type, Expr value) {
    if ((type == Primitive.BOOLEAN) == (value.type() == Primitive.BOOLEAN)) {
      return value;
    } else if (type != Primitive.BOOLEAN) {
      return new Expr.Conditional(value, number(1), number(0), Primitive.INT);
    }
    return value instanceof Expr.IntegerLiteral n
        ? new Expr.BooleanLiteral(n.value().signum() != 0)
        : relation(BinaryOperator.NOT_EQUAL, value, number(0));
  }

  /** The value that an instruction pushes, or null if no expression says it. */
  public static @Nullable Expr of(Hierarchy hierarchy, Code code, int index, List<Expr> operands) {
    AbstractInsnNode at = code.at(index);
    int opcode = at.getOpcode();
    BinaryOperator operator = Instructions.operator(opcode);
    Primitive converted = Instructions.conversion(opcode);
    if (operator != null) {
      Primitive type = Instructions.operandType(opcode);
      return new Expr.Binary(operator, as(type, operands.get(0)), as(type, operands.get(1)), type);
    } else if (converted != null) {
      return new Expr.Cast(Expr.CastKind.EXPLICIT, as(Primitive.INT, operands.get(0)), converted);
    } else if (Instructions.isNegation(opcode)) {
      return new Expr.Unary(
          Expr.UnaryOperator.NEGATE, operands.get(0), Instructions.operandType(opcode));
    } else if (Instructions.isArrayLoad(opcode)) {
      return new Expr.Element(
          operands.get(0),
          operands.get(1),
          Instructions.elementType(opcode, code.operands(index).get(0).type()));
    } else if (at instanceof MethodInsnNode call) {
      return call(call, operands);
    } else if (at instanceof InvokeDynamicInsnNode dynamic) {
      return concatenation(dynamic, operands);
    }
    return switch (opcode) {
      case Opcodes.GETFIELD, Opcodes.GETSTATIC ->
          new Expr.Field(
              operands.isEmpty() ? null : operands.get(0),
              hierarchy.field(((FieldInsnNode) at).owner, ((FieldInsnNode) at).name).ref());
      case Opcodes.ARRAYLENGTH -> new Expr.Length(operands.get(0));
      case Opcodes.INSTANCEOF ->
          new Expr.InstanceOf(operands.get(0), Type.ofInternalName(((TypeInsnNode) at).desc));
      case Opcodes.CHECKCAST ->
          new Expr.Cast(
              code.isErasureCast(index) ? Expr.CastKind.IMPLICIT : Expr.CastKind.EXPLICIT,
              operands.get(0),
              Type.ofInternalName(((TypeInsnNode) at).desc));
      default -> Instructions.literal(at);
    };
  }

  private static @Nullable Expr call(MethodInsnNode call, List<Expr> operands) {
    MethodRef method = Instructions.method(call);
    int first = call.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1;
    return method.signature().returnType() == Primitive.VOID
        ? null
        : new Expr.Call(
            first == 0 ? null : operands.get(0),
            method,
            arguments(method.signature(), operands.subList(first, operands.size())),
            call.getOpcode() == Opcodes.INVOKESPECIAL);
  }

  public static List<Expr> arguments(Signature signature, List<Expr> operands) {
    List<Type> types = signature.parameterTypes();
    return IntStream.range(0, types.size())
        .mapToObj(i -> as(types.get(i), operands.get(i)))
        .toList();
  }

  /** The concatenation that an {@code invokedynamic} makes of its operands, if it makes one. */
  public static Expr.@Nullable Concat concatenation(
      InvokeDynamicInsnNode dynamic, List<Expr> operands) {
    if (Bootstrap.of(dynamic) != Bootstrap.CONCATENATION) {
      return null;
    }
    List<Type> types = new Signature(dynamic.name, dynamic.desc).parameterTypes();
    String recipe =
        dynamic.bsmArgs.length == 0 ? "\1".repeat(types.size()) : dynamic.bsmArgs[0].toString();
    List<Expr> parts = new ArrayList<>();
    int operand = 0;
    int constant = 1;
    Matcher pieces = Pattern.compile("[\1\2]|[^\1\2]+").matcher(recipe);
    while (pieces.find()) {
      if (pieces.group().equals("\1")) {
        Type type = types.get(operand);
        Expr value = as(type, operands.get(operand++));
        parts.add(
            type.equals(value.type()) || type.isReference()
                ? value
                : new Expr.Cast(Expr.CastKind.IMPLICIT, value, type));
      } else {
        parts.add(
            new Expr.StringLiteral(
                pieces.group().equals("\2")
                    ? dynamic.bsmArgs[constant++].toString()
                    : pieces.group()));
      }
    }
    return new Expr.Concat(parts);
  }

  /**
   * When a jump is taken. If it follows a comparison, given by its opcode, the operands are that
   * one's.
   */
  public static Expr condition(int jump, int comparison, List<Expr> operands) {
    BinaryOperator relation = Objects.requireNonNull(Instructions.relation(jump));
    Expr left = operands.get(0);
    if (Instructions.isComparison(comparison) && comparison != Opcodes.LCMP) {
      boolean nanIsGreater = comparison == Opcodes.FCMPG || comparison == Opcodes.DCMPG;
      boolean takenOnNan =
          nanIsGreater
              ? jump == Opcodes.IFGT || jump == Opcodes.IFGE
              : jump == Opcodes.IFLT || jump == Opcodes.IFLE;
      return takenOnNan
          ? not(relation(Instructions.opposite(relation), left, operands.get(1)))
          : relation(relation, left, operands.get(1));
    } else if (operands.size() == 2) {
      Type common = left.type() == operands.get(1).type() ? left.type() : Primitive.INT;
      return relation(relation, as(common, left), as(common, operands.get(1)));
    } else if (left.type() == Primitive.BOOLEAN && (jump == Opcodes.IFEQ || jump == Opcodes.IFNE)) {
      return jump == Opcodes.IFNE ? left : not(left);
    }
    return relation(
        relation,
        as(Primitive.INT, left),
        jump >= Opcodes.IFNULL ? new Expr.NullLiteral() : number(0));
  }

  /** The local in a slot before an instruction. */
  public static Expr local(Code code, int index, int slot) {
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
}
