package dev.bml.attributes.check;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import java.math.BigInteger;

/** Which types may meet. Integral types mix freely, and so do references. */
final class Types {
  private Types() {}

  static void expect(Type actual, Type expected, String what) {
    if (!mix(actual, expected)
        && !(actual instanceof Type.ValueType from
            && expected instanceof Type.ValueType to
            && to.includes(from))) {
      throw mismatch(what, actual, expected.sourceName());
    }
  }

  /**
   * For what reads a declared value: a verifier may assume that the value is in the type's range.
   */
  static void expectDeclared(Type actual, Type declared, String what) {
    if (!actual.equals(declared) && !(actual.isReference() && declared.isReference())) {
      throw mismatch(what, actual, declared.sourceName());
    }
  }

  static void expectBoolean(Expr expr, String what) {
    expect(expr.type(), Type.Primitive.BOOLEAN, what);
  }

  static void expectIntegral(Expr expr, String what) {
    expect(expr.type().isIntegral(), expr.type(), "an integral type", what);
  }

  static void expectReference(Expr expr, String what) {
    expect(expr.type().isReference(), expr.type(), "a reference type", what);
  }

  static void expectArray(Expr expr, String what) {
    expect(
        expr.type() instanceof Type.ArrayType || expr.type() == Type.Primitive.NULL,
        expr.type(),
        "an array type",
        what);
  }

  static void expect(boolean holds, Type actual, String expected, String what) {
    if (!holds) {
      throw mismatch(what, actual, expected);
    }
  }

  static boolean isNumeric(Type type) {
    return type.isIntegral() || isFloating(type);
  }

  static boolean isFloating(Type type) {
    return type == Type.Primitive.FLOAT
        || type == Type.Primitive.DOUBLE
        || type == Type.Primitive.REAL;
  }

  static boolean holds(Type type, BigInteger value) {
    return type instanceof Type.Primitive primitive
        && switch (primitive) {
          case BYTE -> value.bitLength() < Byte.SIZE;
          case SHORT -> value.bitLength() < Short.SIZE;
          case CHAR -> value.signum() >= 0 && value.bitLength() <= Character.SIZE;
          case INT -> value.bitLength() < Integer.SIZE;
          case LONG -> value.bitLength() < Long.SIZE;
          case BIGINT -> true;
          default -> false;
        };
  }

  private static boolean mix(Type a, Type b) {
    return a.equals(b)
        || (a.isIntegral() && b.isIntegral())
        || (a.isReference() && b.isReference());
  }

  private static IllFormed mismatch(String what, Type actual, String expected) {
    return new IllFormed(what + " has type " + actual.sourceName() + ", not " + expected);
  }
}
