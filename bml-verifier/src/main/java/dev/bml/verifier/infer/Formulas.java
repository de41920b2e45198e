package dev.bml.verifier.infer;

import static dev.bml.attributes.Expr.BinaryOperator.ADD;
import static dev.bml.attributes.Expr.BinaryOperator.MULTIPLY;
import static dev.bml.attributes.Expr.BinaryOperator.SUBTRACT;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type.Primitive;
import java.util.List;
import java.util.Set;

/** The expressions that guesses are made of. */
final class Formulas {
  private Formulas() {}

  static Expr plus(Expr a, Expr b) {
    return b instanceof Expr.IntegerLiteral n && n.value().signum() == 0
        ? a
        : new Expr.Binary(ADD, a, b, Primitive.BIGINT);
  }

  static Expr minus(Expr a, Expr b) {
    return new Expr.Binary(SUBTRACT, a, b, Primitive.BIGINT);
  }

  /** By how much a value has gone up since the loop was entered. */
  static Expr growth(Expr value) {
    return minus(value, new Expr.AtLoopEntry(value));
  }

  /** The arithmetic without wrapping, so that a bound on it also bounds its parts. */
  static Expr unbounded(Expr value) {
    return value instanceof Expr.Binary sum
            && sum.type().isIntegral()
            && Set.of(ADD, SUBTRACT, MULTIPLY).contains(sum.operator())
        ? new Expr.Binary(
            sum.operator(), unbounded(sum.left()), unbounded(sum.right()), Primitive.BIGINT)
        : value;
  }

  static Expr call(Expr receiver, String owner, String name, String descriptor) {
    return new Expr.Call(
        receiver, new MethodRef(owner, new Signature(name, descriptor)), List.of(), false);
  }

  static boolean mentions(Expr expr, Expr part) {
    return Exprs.contains(expr, part::equals);
  }
}
