package dev.bml.verifier.spec;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import org.jspecify.annotations.Nullable;

/** Java's operators on terms, for code and specifications alike. */
public final class Operators {
  private Operators() {}

  static Term unary(Expr.UnaryOperator operator, Term a, Type type) {
    return switch (operator) {
      case NOT -> Terms.not(a);
      case NEGATE -> Arithmetic.wrap(Sorts.of(type), Arithmetic.neg(a));
      case COMPLEMENT -> Arithmetic.wrap(Sorts.of(type), Arithmetic.sub(Terms.integer(-1), a));
    };
  }

  /** The operator's value, wrapped to the type as the JVM does. */
  public static Term binary(BinaryOperator operator, Term a, Term b, Type type) {
    Sort sort = Sorts.of(type);
    boolean logical = type == Primitive.BOOLEAN;
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
          Arithmetic.wrap(sort, exact(operator, a, b));
      case SHIFT_LEFT -> Arithmetic.bits(Op.SHL, sort, a, b);
      case SHIFT_RIGHT -> Arithmetic.bits(Op.SHR, sort, a, b);
      case SHIFT_RIGHT_UNSIGNED -> Arithmetic.bits(Op.USHR, sort, a, b);
      case BIT_AND, AND -> logical ? Terms.and(a, b) : Arithmetic.bits(Op.BIT_AND, sort, a, b);
      case BIT_OR, OR -> logical ? Terms.or(a, b) : Arithmetic.bits(Op.BIT_OR, sort, a, b);
      case BIT_XOR -> logical ? Terms.ne(a, b) : Arithmetic.bits(Op.BIT_XOR, sort, a, b);
      case EQUAL, EQUIVALENT -> Arithmetic.same(a, b);
      case NOT_EQUAL, INEQUIVALENT -> Terms.not(Arithmetic.same(a, b));
      case LESS -> Arithmetic.lt(a, b);
      case LESS_EQUAL -> Arithmetic.le(a, b);
      case GREATER -> Arithmetic.lt(b, a);
      case GREATER_EQUAL -> Arithmetic.le(b, a);
      case IMPLIES -> Terms.implies(a, b);
      case FOLLOWS -> Terms.implies(b, a);
      case SUBTYPE -> Symbols.SUBTYPE.apply(a, b);
    };
  }

  /** An arithmetic operator's value before any wrapping. */
  public static Term exact(BinaryOperator operator, Term a, Term b) {
    return Arithmetic.binary(
        switch (operator) {
          case ADD -> Op.ADD;
          case SUBTRACT -> Op.SUB;
          case MULTIPLY -> Op.MUL;
          case DIVIDE -> Op.DIV;
          case REMAINDER -> Op.REM;
          default -> throw new IllegalArgumentException(operator.name());
        },
        a,
        b);
  }

  /** The term of a literal, or null for another expression. */
  public static @Nullable Term literal(Expr expr) {
    if (expr instanceof Expr.BooleanLiteral e) {
      return Terms.bool(e.value());
    } else if (expr instanceof Expr.IntegerLiteral e) {
      return new Term.Int(e.value());
    } else if (expr instanceof Expr.FloatLiteral e) {
      return new Term.Floating(e.value(), Sorts.of(e.type()));
    } else if (expr instanceof Expr.StringLiteral e) {
      return new Term.Text(e.value());
    } else if (expr instanceof Expr.ClassLiteral e) {
      return Symbols.CLASS_OF.apply(Symbols.type(e.value()));
    } else if (expr instanceof Expr.TypeLiteral e) {
      return Symbols.type(e.value());
    }
    return expr instanceof Expr.NullLiteral ? Terms.NULL : null;
  }
}
