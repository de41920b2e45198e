package dev.bml.verifier.jvm;

import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Type;
import java.math.BigInteger;

/** BML's operators on live values: booleans, floats, references, and integers as BigInteger. */
final class Operators {
  private Operators() {}

  static Object lift(Object boxed) {
    boolean integral =
        boxed instanceof Character
            || (boxed instanceof Number && !(boxed instanceof Float || boxed instanceof Double));
    return integral ? BigInteger.valueOf(Primitive.asLong(boxed)) : boxed;
  }

  static Object convert(Object value, Type type) {
    if (!(value instanceof Number number)) {
      return value;
    } else if (type == Type.Primitive.BIGINT && value instanceof BigInteger) {
      return value;
    } else if (type == Type.Primitive.BIGINT || type == Type.Primitive.REAL || type.isReference()) {
      throw new Interpreter.Beyond("a cast to " + type.sourceName());
    }
    return lift(Primitive.valueOf(((Type.Primitive) type).name()).box(number));
  }

  static Object apply(BinaryOperator operator, Object left, Object right, Type type) {
    if (left instanceof BigInteger a && right instanceof BigInteger b) {
      return convert(integers(operator, a, b, type == Type.Primitive.LONG ? 64 : 32), type);
    } else if (left instanceof Number a && right instanceof Number b) {
      // A double has so many more digits that rounding to float afterwards gives the float result.
      return convert(reals(operator, a.doubleValue(), b.doubleValue()), type);
    }
    boolean same = left instanceof Boolean ? left.equals(right) : left == right;
    return switch (operator) {
      case EQUAL, EQUIVALENT -> same;
      case NOT_EQUAL, INEQUIVALENT, BIT_XOR -> !same;
      case BIT_AND -> (Boolean) left && (Boolean) right;
      case BIT_OR -> (Boolean) left || (Boolean) right;
      default -> throw new Interpreter.Beyond(operator.symbol());
    };
  }

  private static Object integers(BinaryOperator operator, BigInteger a, BigInteger b, int width) {
    int count = b.intValue() & (width - 1);
    BigInteger signed = BigInteger.valueOf(width == 64 ? a.longValue() : a.intValue());
    return switch (operator) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> a.divide(divisor(b));
      case REMAINDER -> a.remainder(divisor(b));
      case SHIFT_LEFT -> signed.shiftLeft(count);
      case SHIFT_RIGHT -> signed.shiftRight(count);
      case SHIFT_RIGHT_UNSIGNED -> a.mod(BigInteger.ONE.shiftLeft(width)).shiftRight(count);
      case BIT_AND -> a.and(b);
      case BIT_OR -> a.or(b);
      case BIT_XOR -> a.xor(b);
      default -> reals(operator, a.compareTo(b), 0);
    };
  }

  private static BigInteger divisor(BigInteger value) {
    if (value.signum() == 0) {
      throw new Interpreter.Undefined();
    }
    return value;
  }

  private static Object reals(BinaryOperator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      case LESS -> a < b;
      case LESS_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_EQUAL -> a >= b;
      default -> throw new Interpreter.Beyond(operator.symbol());
    };
  }
}
