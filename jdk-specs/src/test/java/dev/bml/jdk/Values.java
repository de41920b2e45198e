package dev.bml.jdk;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isPrivate;

import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Values of specifications: every integer is a BigInteger and every real a BigDecimal. */
final class Values {
  private Values() {}

  static Object fromJava(Object value, Type type) {
    if (!type.isIntegral() || value instanceof BigInteger) {
      return value;
    }
    return BigInteger.valueOf(value instanceof Character c ? c : ((Number) value).longValue());
  }

  static Object toJava(Object value, Type type) {
    if (!(type instanceof Primitive primitive) || !(value instanceof Number n)) {
      return value;
    }
    return switch (primitive) {
      case BYTE -> (Object) n.byteValue();
      case SHORT -> n.shortValue();
      case CHAR -> (char) n.intValue();
      case INT -> n.intValue();
      case LONG -> n.longValue();
      case FLOAT -> n.floatValue();
      case DOUBLE -> n.doubleValue();
      case REAL -> real(n);
      default -> value;
    };
  }

  static Object convert(Object value, Type type) {
    return fromJava(toJava(value, type), type);
  }

  private static BigDecimal real(Object number) {
    return number instanceof BigInteger i ? new BigDecimal(i) : (BigDecimal) number;
  }

  static Class<?> load(Type type) {
    return MethodType.fromMethodDescriptorString("()" + type.descriptor(), null).returnType();
  }

  static Executable find(String owner, Signature signature) throws NoSuchMethodException {
    Class<?> type = load(Type.ofInternalName(owner));
    Class<?>[] parameters =
        signature.parameterTypes().stream().map(Values::load).toArray(Class<?>[]::new);
    if (signature.name().equals("<init>")) {
      if (isAbstract(type.getModifiers())) {
        throw new NoSuchMethodException(owner + " is abstract");
      }
      return type.getConstructor(parameters);
    }
    try {
      return type.getMethod(signature.name(), parameters);
    } catch (NoSuchMethodException notInInterface) {
      return Object.class.getMethod(signature.name(), parameters);
    }
  }

  static boolean exists(String owner, Signature signature) {
    try {
      Class<?>[] parameters =
          MethodType.fromMethodDescriptorString(signature.descriptor(), null).parameterArray();
      Executable found =
          signature.name().equals("<init>")
              ? load(Type.ofInternalName(owner)).getDeclaredConstructor(parameters)
              : find(owner, signature);
      return !isPrivate(found.getModifiers());
    } catch (NoSuchMethodException | TypeNotPresentException e) {
      return false;
    }
  }

  /** Arithmetic, before wrapping, and comparison of two numbers. */
  static Object apply(BinaryOperator operator, Number left, Number right) {
    if (left instanceof BigInteger a && right instanceof BigInteger b) {
      return switch (operator) {
        case ADD -> a.add(b);
        case SUBTRACT -> a.subtract(b);
        case MULTIPLY -> a.multiply(b);
        case DIVIDE -> a.divide(b);
        case REMAINDER -> a.remainder(b);
        default -> holds(operator, a.compareTo(b));
      };
    }
    if (left instanceof BigDecimal || right instanceof BigDecimal) {
      return switch (operator) {
        case ADD -> real(left).add(real(right));
        case SUBTRACT -> real(left).subtract(real(right));
        case MULTIPLY -> real(left).multiply(real(right));
        default -> holds(operator, real(left).compareTo(real(right)));
      };
    }
    double a = left.doubleValue();
    double b = right.doubleValue();
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      default ->
          (Double.isNaN(a) || Double.isNaN(b))
              ? operator == BinaryOperator.NOT_EQUAL
              : holds(operator, a == b ? 0 : Double.compare(a, b));
    };
  }

  private static boolean holds(BinaryOperator operator, int order) {
    return switch (operator) {
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case LESS -> order < 0;
      case LESS_EQUAL -> order <= 0;
      case GREATER -> order > 0;
      case GREATER_EQUAL -> order >= 0;
      default -> throw new AssertionError("not evaluated: " + operator);
    };
  }
}
