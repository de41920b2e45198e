package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.runtime.support.Numbers;
import java.math.BigInteger;
import java.util.Locale;
import org.objectweb.asm.Opcodes;

/** Operators and conversions on numbers. */
final class Arithmetic {
  private static final String BIG = Repr.BIG.descriptor();

  private final Assembler out;
  private final Operands operands;

  Arithmetic(Assembler out, Operands operands) {
    this.out = out;
    this.operands = operands;
  }

  void literal(Expr.IntegerLiteral literal) {
    BigInteger value = literal.value();
    Repr repr = operands.reprOf(literal);
    if (repr == Repr.INT) {
      out.push(value.intValue());
    } else if (value.bitLength() < Long.SIZE) {
      out.constant(value.longValue());
    } else {
      out.typed(Opcodes.NEW, BIG);
      out.op(Opcodes.DUP);
      out.constant(value.toString());
      out.call(Opcodes.INVOKESPECIAL, BigInteger.class, "<init>", "(Ljava/lang/String;)V");
      adopt(Repr.BIG, repr);
    }
  }

  void unary(Expr.Unary unary) {
    boolean negates = unary.operator() == Expr.UnaryOperator.NEGATE;
    Repr repr = operands.reprOf(unary);
    if (repr == Repr.FLOAT || repr == Repr.DOUBLE) {
      operands.push(unary.operand(), repr);
      out.op(repr.opcode(Opcodes.INEG));
    } else {
      apply(
          BinaryOperator.SUBTRACT,
          Formulas.number(negates ? 0 : -1),
          unary.operand(),
          repr,
          Widths.exceedsLong(unary));
    }
  }

  void binary(Expr.Binary binary) {
    Repr repr = operands.reprOf(binary);
    boolean divides =
        binary.operator() == BinaryOperator.DIVIDE || binary.operator() == BinaryOperator.REMAINDER;
    // The other operators give the same whether operands are cut off first, or only the result.
    Repr working = divides ? wider(repr, common(binary.left(), binary.right())) : repr;
    apply(binary.operator(), binary.left(), binary.right(), working, Widths.exceedsLong(binary));
    convert(working, repr);
  }

  /** With {@code mustFit}, a long that overflows throws, and the exact version takes over. */
  private void apply(BinaryOperator operator, Expr left, Expr right, Repr repr, boolean mustFit) {
    int opcode = opcode(operator);
    operands.push(left, repr);
    operands.push(
        right,
        opcode == Opcodes.ISHL || opcode == Opcodes.ISHR || opcode == Opcodes.IUSHR
            ? Repr.INT
            : repr);
    String name = operator.name().toLowerCase(Locale.ROOT);
    if (repr == Repr.BIG) {
      out.call(Opcodes.INVOKEVIRTUAL, BigInteger.class, name, "(" + BIG + ")" + BIG);
    } else if (mustFit && operator != BinaryOperator.REMAINDER) {
      out.call(
          Opcodes.INVOKESTATIC,
          operator == BinaryOperator.DIVIDE ? Numbers.class : Math.class,
          name + "Exact",
          "(JJ)J");
    } else {
      out.op(repr.opcode(opcode));
    }
  }

  private static int opcode(BinaryOperator operator) {
    return switch (operator) {
      case ADD -> Opcodes.IADD;
      case SUBTRACT -> Opcodes.ISUB;
      case MULTIPLY -> Opcodes.IMUL;
      case DIVIDE -> Opcodes.IDIV;
      case REMAINDER -> Opcodes.IREM;
      case SHIFT_LEFT -> Opcodes.ISHL;
      case SHIFT_RIGHT -> Opcodes.ISHR;
      case SHIFT_RIGHT_UNSIGNED -> Opcodes.IUSHR;
      case BIT_AND -> Opcodes.IAND;
      case BIT_OR -> Opcodes.IOR;
      case BIT_XOR -> Opcodes.IXOR;
      default -> throw new IllegalArgumentException(operator + " gives no number");
    };
  }

  /** The form that holds both values. */
  Repr common(Expr left, Expr right) {
    return wider(operands.reprOf(left), operands.reprOf(right));
  }

  private static Repr wider(Repr a, Repr b) {
    return a.compareTo(b) >= 0 ? a : b;
  }

  void cast(Expr.Cast cast) {
    Type type = cast.type();
    Repr repr = operands.reprOf(cast);
    if (type == Primitive.BIGINT && !cast.operand().type().isIntegral()) {
      operands.push(cast.operand(), Repr.DOUBLE);
      out.call(Numbers.class, "truncate");
      adopt(Repr.BIG, repr);
    } else if (cast.kind() == Expr.CastKind.FITS && type != Primitive.BIGINT) {
      fit(cast.operand(), type);
    } else {
      operands.push(cast.operand(), repr);
      if (type == Primitive.BYTE || type == Primitive.CHAR || type == Primitive.SHORT) {
        out.op(
            type == Primitive.BYTE
                ? Opcodes.I2B
                : type == Primitive.CHAR ? Opcodes.I2C : Opcodes.I2S);
      }
    }
  }

  /** Pushes an integer as the bounded type, or fails. */
  void fit(Expr value, Type type) {
    Repr from = operands.reprOf(value);
    if (from == Repr.INT && type == Primitive.INT) {
      operands.push(value);
      return;
    } else if (from == Repr.BIG) {
      operands.push(value);
      out.call(Numbers.class, "fitLong");
    } else {
      operands.push(value, Repr.LONG);
    }
    if (type != Primitive.LONG) {
      out.constant(Widths.least(type));
      out.constant(Widths.most(type));
      out.call(Numbers.class, "fit");
      out.op(Opcodes.L2I);
    }
  }

  /** Changes the form of the value on the stack, or throws if it does not fit a long. */
  void adopt(Repr from, Repr to) {
    if (from == Repr.BIG && to == Repr.LONG) {
      out.call(Opcodes.INVOKEVIRTUAL, BigInteger.class, "longValueExact", "()J");
    } else {
      convert(from, to);
    }
  }

  /** As Java's casts do. */
  void convert(Repr from, Repr to) {
    if (from == to || from == Repr.REFERENCE || to == Repr.REFERENCE) {
      return;
    } else if (from == Repr.BIG) {
      out.call(
          Opcodes.INVOKEVIRTUAL,
          BigInteger.class,
          to.name().toLowerCase(Locale.ROOT) + "Value",
          "()" + to.descriptor());
    } else if (to == Repr.BIG) {
      convert(from, Repr.LONG);
      out.call(Opcodes.INVOKESTATIC, BigInteger.class, "valueOf", "(J)" + BIG);
    } else {
      // The JVM has three conversions from each of int, long, float and double, in that order.
      int source = from.opcode(0);
      int target = to.opcode(0);
      out.op(Opcodes.I2L + 3 * source + (target > source ? target - 1 : target));
    }
  }
}
