package dev.bml.compiler.link;

import com.sun.source.tree.Tree;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Java's operators on constants. The result is null where it is no constant, as for 1 / 0. */
final class Folding {
  private Folding() {}

  static @Nullable Object convert(TypeKind type, Object value) {
    Number number = number(value);
    if (number == null) {
      return type == TypeKind.BOOLEAN ? value : null;
    }
    return switch (type) {
      case BYTE -> (int) number.byteValue();
      case SHORT -> (int) number.shortValue();
      case CHAR -> (char) number.intValue();
      case INT -> number.intValue();
      case LONG -> number.longValue();
      case FLOAT -> number.floatValue();
      default -> number.doubleValue();
    };
  }

  static @Nullable Object choose(boolean test, Object yes, Object no) {
    Object chosen = test ? yes : no;
    if (yes.getClass() == no.getClass()) {
      return chosen;
    }
    if (number(yes) == null || number(no) == null) {
      return null;
    }
    TypeKind type = promoted(yes, no);
    boolean fitsChar =
        type == TypeKind.INT
            && (yes instanceof Integer i ? i : (Integer) no) >>> Character.SIZE == 0;
    return convert(fitsChar ? TypeKind.CHAR : type, chosen);
  }

  static @Nullable Object unary(Tree.Kind operator, Object value) {
    return switch (operator) {
      case LOGICAL_COMPLEMENT -> binary(Tree.Kind.XOR, value, true);
      case BITWISE_COMPLEMENT -> binary(Tree.Kind.XOR, value, -1);
      case UNARY_MINUS -> binary(Tree.Kind.MULTIPLY, value, -1);
      case UNARY_PLUS -> binary(Tree.Kind.MULTIPLY, value, 1);
      default -> null;
    };
  }

  static @Nullable Object binary(Tree.Kind operator, Object left, Object right) {
    Number a = number(left);
    Number b = number(right);
    if (a == null || b == null) {
      return other(operator, left, right);
    }
    boolean shift = operator.name().endsWith("SHIFT");
    TypeKind type = promoted(left, shift ? left : right);
    Object result =
        switch (type) {
          case DOUBLE -> floating(operator, a.doubleValue(), b.doubleValue());
          case FLOAT -> floating(operator, a.floatValue(), b.floatValue());
          default -> integral(operator, a.longValue(), b.longValue(), type == TypeKind.INT);
        };
    return result instanceof Number ? convert(type, result) : result;
  }

  private static @Nullable Object other(Tree.Kind operator, Object left, Object right) {
    return switch (operator) {
      case PLUS -> String.valueOf(left) + right;
      case EQUAL_TO -> left.equals(right);
      case NOT_EQUAL_TO, XOR -> !left.equals(right);
      case AND, CONDITIONAL_AND -> left.equals(true) && right.equals(true);
      case OR, CONDITIONAL_OR -> left.equals(true) || right.equals(true);
      default -> null;
    };
  }

  private static @Nullable Object integral(Tree.Kind operator, long a, long b, boolean isInt) {
    long count = b & (isInt ? 31 : 63);
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> b == 0 ? null : a / b;
      case REMAINDER -> b == 0 ? null : a % b;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case LEFT_SHIFT -> a << count;
      case RIGHT_SHIFT -> a >> count;
      case UNSIGNED_RIGHT_SHIFT -> (isInt ? a & 0xFFFF_FFFFL : a) >>> count;
      default -> floating(operator, Long.compare(a, b), 0);
    };
  }

  private static @Nullable Object floating(Tree.Kind operator, double a, double b) {
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case LESS_THAN -> a < b;
      case LESS_THAN_EQUAL -> a <= b;
      case GREATER_THAN -> a > b;
      case GREATER_THAN_EQUAL -> a >= b;
      case EQUAL_TO -> a == b;
      case NOT_EQUAL_TO -> a != b;
      default -> null;
    };
  }

  private static TypeKind promoted(Object a, Object b) {
    if (a instanceof Double || b instanceof Double) {
      return TypeKind.DOUBLE;
    } else if (a instanceof Float || b instanceof Float) {
      return TypeKind.FLOAT;
    }
    return a instanceof Long || b instanceof Long ? TypeKind.LONG : TypeKind.INT;
  }

  private static @Nullable Number number(Object value) {
    if (value instanceof Character c) {
      return (int) c;
    }
    return value instanceof Number number ? number : null;
  }
}
