package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;

/**
 * How many bits an unbounded integer can need. Most fit a long whatever their operands are, as the
 * sum of two ints does.
 */
final class Widths {
  private static final int UNBOUNDED = 1 << 16;

  private Widths() {}

  /** Whether some part may not fit a long. */
  static boolean isWide(Expr expr) {
    return Exprs.contains(
        expr,
        part ->
            exceedsLong(part)
                || (part instanceof Expr.Quantified fold && fold.type().isIntegral()));
  }

  static boolean exceedsLong(Expr expr) {
    return expr.type() == Type.Primitive.BIGINT && bits(expr) > Long.SIZE;
  }

  /** With the sign. */
  static int bits(Expr expr) {
    if (expr instanceof Expr.IntegerLiteral literal) {
      return literal.value().bitLength() + 1;
    } else if (expr.type() != Type.Primitive.BIGINT) {
      return expr.type() == Type.Primitive.LONG ? Long.SIZE : Integer.SIZE;
    } else if (expr instanceof Expr.Binary binary) {
      return Math.min(
          UNBOUNDED, bits(binary.operator(), bits(binary.left()), bits(binary.right())));
    } else if (expr instanceof Expr.Unary unary) {
      return bits(unary.operand()) + 1;
    } else if (expr instanceof Expr.Conditional choice) {
      return Math.max(bits(choice.whenTrue()), bits(choice.whenFalse()));
    }
    return expr instanceof Expr.Cast cast && cast.operand().type().isIntegral()
        ? bits(cast.operand())
        : UNBOUNDED;
  }

  private static int bits(Expr.BinaryOperator operator, int left, int right) {
    return operator == Expr.BinaryOperator.MULTIPLY ? left + right : Math.max(left, right) + 1;
  }

  /** The least value of a bounded integral type. */
  static long least(Type type) {
    return type == Type.Primitive.CHAR ? 0 : -most(type) - 1;
  }

  static long most(Type type) {
    return switch ((Type.Primitive) type) {
      case BYTE -> Byte.MAX_VALUE;
      case CHAR -> Character.MAX_VALUE;
      case SHORT -> Short.MAX_VALUE;
      case INT -> Integer.MAX_VALUE;
      default -> Long.MAX_VALUE;
    };
  }
}
