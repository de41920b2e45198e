package dev.bml.compiler.resolve;

import com.sun.source.tree.VariableTree;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.ValueOperator;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.outline.JavaTypes;
import dev.bml.compiler.parse.StatementParser;
import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.Node;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** The values of constant variables, of which compilers leave no trace in the code. */
public final class Constants {
  private Constants() {}

  /** A ConstantValue attribute's value as a literal of the field's type. */
  static Expr literal(Object value, Type type) {
    if (!(value instanceof Number number)) {
      return new Expr.StringLiteral(value.toString());
    } else if (type == Primitive.BOOLEAN) {
      return new Expr.BooleanLiteral(number.intValue() != 0);
    }
    return type.isIntegral()
        ? new Expr.IntegerLiteral(BigInteger.valueOf(number.longValue()), type)
        : new Expr.FloatLiteral(number.doubleValue(), type);
  }

  /** What a variable of the type holds before it is assigned. */
  public static Optional<Expr> defaultValue(Type type) {
    if (type.isReference()) {
      return Optional.of(new Expr.NullLiteral());
    } else if (type instanceof Type.ValueType value) {
      return ValueOperator.OF.appliesTo(value.kind())
          ? Optional.of(ValueTypes.empty(type))
          : Optional.empty();
    } else if (type == Primitive.REAL) {
      return Optional.of(Conversions.widen(literal(0, Primitive.INT), type));
    }
    return type == Primitive.TYPE ? Optional.empty() : Optional.of(literal(0, type));
  }

  /** A constant local, read from its initialiser, which may name the locals declared before it. */
  public static Value ofLocal(
      VariableTree constant, Collection<VariableTree> others, Range use, Scope scope) {
    JavaUnit java = scope.unit().outline().unit();
    String name = constant.getName().toString();
    Scope before = new Scope(scope.types(), new AtomicInteger()).with(Arithmetic.WRAPPING);
    for (VariableTree other : others) {
      if (java.end(other) < java.end(constant) && other.getInitializer() != null) {
        before =
            before.bind(
                other.getName().toString(), (at, old) -> ofLocal(other, others, use, scope));
      }
    }
    Value value;
    try {
      Node node =
          StatementParser.javaExpression(
              java.file(), java.range(constant.getInitializer()), new Log());
      if (constant.getType() != null) {
        node = new Node.Assigned(JavaTypes.of(constant.getType(), java), node, node.at());
      }
      value = Typer.valueOf(node, before);
    } catch (CompileError e) {
      throw new CompileError(use, Message.NOT_CAPTURED, name);
    }
    if (Exprs.contains(value.expr(), part -> !isConstant(part))) {
      throw new CompileError(use, Message.NOT_CAPTURED, name);
    }
    return isLiteral(value.expr())
        ? new Value(new Expr.NamedConstant(name, value.expr()), value.type())
        : value;
  }

  private static boolean isLiteral(Expr expr) {
    return expr instanceof Expr.IntegerLiteral
        || expr instanceof Expr.FloatLiteral
        || expr instanceof Expr.BooleanLiteral
        || expr instanceof Expr.StringLiteral;
  }

  private static boolean isConstant(Expr expr) {
    return isLiteral(expr)
        || expr instanceof Expr.NamedConstant
        || expr instanceof Expr.Unary
        || expr instanceof Expr.Binary
        || expr instanceof Expr.Conditional
        || expr instanceof Expr.Cast
        || expr instanceof Expr.Concat;
  }
}
