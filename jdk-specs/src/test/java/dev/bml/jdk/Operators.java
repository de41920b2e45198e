package dev.bml.jdk;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import java.math.BigInteger;
import java.util.Optional;

/** Evaluates prefix and infix operators and casts. */
final class Operators {
  private final Evaluator operands;

  Operators(Evaluator operands) {
    this.operands = operands;
  }

  Object unary(Expr.Unary unary) {
    Object operand = operands.value(unary.operand());
    return switch (unary.operator()) {
      case NOT -> !(Boolean) operand;
      case NEGATE ->
          Values.convert(
              Values.apply(BinaryOperator.SUBTRACT, BigInteger.ZERO, (Number) operand),
              unary.type());
      case COMPLEMENT -> ((BigInteger) operand).not();
    };
  }

  Object binary(Expr.Binary binary) {
    BinaryOperator operator = binary.operator();
    if (operator == BinaryOperator.AND
        || operator == BinaryOperator.OR
        || operator == BinaryOperator.IMPLIES) {
      return connective(binary);
    }
    Object left = operands.value(binary.left());
    Object right = operands.value(binary.right());
    if (operator == BinaryOperator.SUBTYPE) {
      return ((Class<?>) right).isAssignableFrom((Class<?>) left);
    }
    if (!binary.left().type().isReference()
        && left instanceof Number a
        && right instanceof Number b) {
      return Values.convert(Values.apply(operator, a, b), binary.type());
    }
    boolean same =
        binary.left().type().isReference() ? Models.same(left, right) : left.equals(right);
    return same == (operator == BinaryOperator.EQUAL || operator == BinaryOperator.EQUIVALENT);
  }

  private boolean connective(Expr.Binary binary) {
    boolean decided = binary.operator() != BinaryOperator.AND;
    Optional<Boolean> left = operands.test(binary.left());
    if (left.isPresent()) {
      boolean decides = left.get() == (binary.operator() == BinaryOperator.OR);
      return decides ? decided : (Boolean) operands.value(binary.right());
    }
    try {
      if (operands.value(binary.right()).equals(decided)) {
        return decided;
      }
    } catch (RuntimeException perhapsGuardedByTheLeft) {
      throw new Unknown();
    }
    throw new Unknown();
  }

  Object cast(Expr.Cast cast) {
    Object operand = operands.value(cast.operand());
    if (cast.type().isReference()) {
      return Values.load(cast.type()).cast(operand);
    }
    Object converted = Values.convert(operand, cast.type());
    if (cast.kind() == Expr.CastKind.FITS && !converted.equals(operand)) {
      throw new ArithmeticException(operand + " does not fit");
    }
    return converted;
  }
}
