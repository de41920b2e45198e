package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Builds the expressions that checks add to those of the source. */
public final class Formulas {
  private Formulas() {}

  public static Expr test(BinaryOperator operator, Expr left, Expr right) {
    return new Expr.Binary(operator, left, right, Type.Primitive.BOOLEAN);
  }

  public static Expr not(Expr operand) {
    return new Expr.Unary(Expr.UnaryOperator.NOT, operand, Type.Primitive.BOOLEAN);
  }

  public static Expr all(List<Expr> conjuncts) {
    return joined(BinaryOperator.AND, conjuncts, Expr.BooleanLiteral.TRUE);
  }

  public static Expr any(List<Expr> disjuncts) {
    return joined(BinaryOperator.OR, disjuncts, Expr.BooleanLiteral.FALSE);
  }

  private static Expr joined(BinaryOperator operator, List<Expr> parts, Expr none) {
    Expr whole = parts.isEmpty() ? none : parts.get(0);
    for (int i = 1; i < parts.size(); i++) {
      whole = test(operator, whole, parts.get(i));
    }
    return whole;
  }

  public static Expr number(long value) {
    return new Expr.IntegerLiteral(
        BigInteger.valueOf(value), (int) value == value ? Type.Primitive.INT : Type.Primitive.LONG);
  }

  /** Arithmetic that does not wrap. */
  static Expr exact(BinaryOperator operator, Expr left, Expr right) {
    return new Expr.Binary(operator, left, right, Type.Primitive.BIGINT);
  }

  /** The value as a variable of the type holds it. An integer has to fit. */
  public static Expr storedAs(Type type, Expr value) {
    return type.equals(value.type()) || type.isReference() || type instanceof Type.ValueType
        ? value
        : new Expr.Cast(
            type.isIntegral() ? Expr.CastKind.FITS : Expr.CastKind.IMPLICIT, value, type);
  }

  static Expr exists(List<Variable> variables, Expr range, Expr body) {
    return new Expr.Quantified(
        Expr.Quantifier.EXISTS, variables, range, body, Type.Primitive.BOOLEAN);
  }

  /** The expression with some of its variables replaced. */
  public static Expr substitute(Expr expr, Map<Expr, Expr> replacements) {
    return replacements.isEmpty()
        ? expr
        : Exprs.replace(expr, part -> Traits.isVariable(part) ? replacements.get(part) : null);
  }
}
