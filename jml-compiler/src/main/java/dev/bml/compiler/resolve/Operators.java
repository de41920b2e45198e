package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Expr.CastKind;
import dev.bml.attributes.Expr.UnaryOperator;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.ValueOperator;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Types prefix and infix operators. */
final class Operators {
  private final Typer typer;
  private final Conversions conversions;

  Operators(Typer typer, Conversions conversions) {
    this.typer = typer;
    this.conversions = conversions;
  }

  Value unary(Node.Unary node, Scope scope) {
    if (node.operator() == '!') {
      Value operand = typer.condition(node.operand(), scope);
      Expr not = new Expr.Unary(UnaryOperator.NOT, operand.expr(), Primitive.BOOLEAN);
      return new Value(
          not,
          JavaType.Basic.BOOLEAN,
          /* whenTrue= */ operand.whenFalse(),
          /* whenFalse= */ operand.whenTrue());
    }
    Value operand = conversions.unbox(typer.value(node.operand(), scope));
    Type given = operand.erasure();
    if (node.operator() == '~' ? !given.isIntegral() : !Conversions.isNumeric(given)) {
      throw new CompileError(
          node.at(), Message.BAD_OPERAND, node.operator(), operand.type().show());
    }
    Primitive type = Conversions.promoted(given, given);
    Expr expr = operand.expr();
    return switch (node.operator()) {
      case '~' -> new Value(new Expr.Unary(UnaryOperator.COMPLEMENT, expr, bits(type, node.at())));
      case '-' -> arithmetic(type, scope, t -> new Expr.Unary(UnaryOperator.NEGATE, expr, t));
      default ->
          new Value(
              given == Primitive.CHAR ? new Expr.Cast(CastKind.IMPLICIT, expr, type) : expr,
              JavaType.of(type));
    };
  }

  Value binary(Node.Binary node, Scope scope) {
    return switch (node.operator()) {
      case AND, OR, IMPLIES, FOLLOWS, EQUIVALENT, INEQUIVALENT -> logical(node, scope);
      case EQUAL, NOT_EQUAL ->
          apply(
              node,
              typer.locations().valueOrSet(node.left(), scope),
              typer.locations().valueOrSet(node.right(), scope),
              scope);
      default ->
          apply(node, typer.value(node.left(), scope), typer.value(node.right(), scope), scope);
    };
  }

  private Value logical(Node.Binary node, Scope scope) {
    BinaryOperator operator = node.operator();
    Value left = typer.condition(node.left(), scope);
    List<Value.Binding> known =
        switch (operator) {
          case AND, IMPLIES -> left.whenTrue();
          case OR, FOLLOWS -> left.whenFalse();
          default -> List.of();
        };
    Value right = typer.condition(node.right(), Binders.bind(known, scope));
    Expr expr = formula(operator, left.expr(), Binders.let(known, right.expr()));
    return new Value(
        expr,
        JavaType.Basic.BOOLEAN,
        operator == BinaryOperator.AND ? both(known, right.whenTrue()) : List.of(),
        operator == BinaryOperator.OR || operator == BinaryOperator.IMPLIES
            ? both(known, right.whenFalse())
            : List.of());
  }

  private static List<Value.Binding> both(List<Value.Binding> first, List<Value.Binding> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  static Expr formula(BinaryOperator operator, Expr left, Expr right) {
    return new Expr.Binary(operator, left, right, Primitive.BOOLEAN);
  }

  /** An operator that evaluates both sides, on operands that are typed already. */
  Value apply(Node.Binary node, Value first, Value second, Scope scope) {
    BinaryOperator operator = node.operator();
    boolean compares = operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL;
    Optional<Value> result;
    if (compares
        && Stream.of(first, second)
            .anyMatch(
                each -> each.type() instanceof JavaType.Value || each.erasure() == Primitive.ANY)) {
      return typer.values().compared(operator, first, second, node.at(), scope);
    } else if (operator == BinaryOperator.ADD
        && first.type() instanceof JavaType.Value a
        && a.kind() == Type.ValueType.Kind.SEQ) {
      return typer.values().apply(ValueOperator.CONCAT, List.of(first, second), node.at(), scope);
    } else if ((operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)
        && first.type().equals(ValueTypes.LOCATIONS)) {
      return typer
          .values()
          .apply(
              operator == BinaryOperator.ADD ? ValueOperator.UNION : ValueOperator.DIFFERENCE,
              List.of(first, second),
              node.at(),
              scope);
    } else if (operator == BinaryOperator.ADD && (isString(first) || isString(second))) {
      result = concatenation(first, second);
    } else if (operator == BinaryOperator.SUBTYPE
        || (compares
            && (first.erasure() == Primitive.TYPE || second.erasure() == Primitive.TYPE))) {
      result = onTypes(node, first, second, scope);
    } else if (compares && first.erasure().isReference() && second.erasure().isReference()) {
      result =
          Optional.of(new Value(formula(operator, first.expr(), second.expr())))
              .filter(unused -> scope.symbols().overlaps(first.erasure(), second.erasure()));
    } else if (compares) {
      result =
          onPrimitives(
              node, comparable(first, second, scope), comparable(second, first, scope), scope);
    } else {
      result = onPrimitives(node, conversions.unbox(first), conversions.unbox(second), scope);
    }
    return result.orElseThrow(
        () ->
            new CompileError(
                node.at(),
                Message.BAD_OPERANDS,
                operator.symbol(),
                first.type().show(),
                second.type().show()));
  }

  private static boolean isString(Value value) {
    return value.erasure().equals(Type.ClassType.STRING);
  }

  private static Optional<Value> concatenation(Value first, Value second) {
    if (Stream.of(first, second)
        .anyMatch(
            each ->
                each.erasure() == Primitive.TYPE
                    || each.erasure() == Primitive.ANY
                    || each.type() instanceof JavaType.Value)) {
      return Optional.empty();
    }
    List<Expr> parts = new ArrayList<>();
    parts.addAll(
        first.expr() instanceof Expr.Concat joined ? joined.parts() : List.of(first.expr()));
    parts.add(second.expr());
    return Optional.of(new Value(new Expr.Concat(parts)));
  }

  private Optional<Value> onTypes(Node.Binary node, Value first, Value second, Scope scope) {
    if (Typer.isClass(first) && Typer.isClass(second) && !(isExact(first) && isExact(second))) {
      Signature test = new Signature("isAssignableFrom", "(Ljava/lang/Class;)Z");
      List<Expr> below = List.of(conversions.erased(first, first.erasure()));
      Expr above = conversions.erased(second, second.erasure());
      return Optional.of(
          new Value(new Expr.Call(above, new MethodRef("java/lang/Class", test), below, false)));
    }
    Optional<Expr> right = Typer.asType(second, node.right().at(), scope);
    return Typer.asType(first, node.left().at(), scope)
        .flatMap(left -> right.map(r -> new Value(formula(node.operator(), left, r))));
  }

  private static boolean isExact(Value value) {
    return value.expr() instanceof Expr.ClassLiteral
        || (value.expr() instanceof Expr.Call call
            && call.method().signature().name().equals("getClass"));
  }

  /** An Object that is compared with a primitive is cast to it. */
  private Value comparable(Value value, Value other, Scope scope) {
    Value unboxed = conversions.unbox(value);
    JavaType box = Conversions.boxed(other.type());
    if (unboxed.erasure().isReference() && scope.symbols().isSubtype(box, unboxed.erasure())) {
      return conversions.unbox(new Value(value.expr(), box));
    }
    return unboxed;
  }

  private static Optional<Value> onPrimitives(
      Node.Binary node, Value first, Value second, Scope scope) {
    BinaryOperator operator = node.operator();
    Type a = first.erasure();
    Type b = second.erasure();
    if (a == Primitive.BOOLEAN && b == Primitive.BOOLEAN) {
      return switch (operator) {
        case EQUAL, NOT_EQUAL, BIT_AND, BIT_OR, BIT_XOR ->
            Optional.of(new Value(formula(operator, first.expr(), second.expr())));
        default -> Optional.empty();
      };
    } else if (!Conversions.isNumeric(a) || !Conversions.isNumeric(b)) {
      return Optional.empty();
    }
    Primitive type = Conversions.promoted(a, b);
    Expr left = Conversions.widen(first.expr(), type);
    Expr right = Conversions.widen(second.expr(), type);
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
          Optional.of(arithmetic(type, scope, t -> new Expr.Binary(operator, left, right, t)));
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
          onBits(node, left, right, type.isIntegral() ? Conversions.promoted(a, a) : type);
      case BIT_AND, BIT_OR, BIT_XOR -> onBits(node, left, right, type);
      default -> Optional.of(new Value(formula(operator, left, right)));
    };
  }

  private static Optional<Value> onBits(Node.Binary node, Expr left, Expr right, Primitive type) {
    return type.isIntegral()
        ? Optional.of(
            new Value(new Expr.Binary(node.operator(), left, right, bits(type, node.at()))))
        : Optional.empty();
  }

  /** Reading an unbounded integer as 64 bits would change its value without a word. */
  private static Primitive bits(Primitive type, Range at) {
    if (type == Primitive.BIGINT) {
      throw new CompileError(at, Message.UNBOUNDED_BITS);
    }
    return type;
  }

  /** An operation whose type by Java's rules is given, in the arithmetic of the scope. */
  private static Value arithmetic(Primitive type, Scope scope, Function<Type, Expr> operation) {
    if (type != Primitive.INT && type != Primitive.LONG) {
      return new Value(operation.apply(type));
    }
    Expr expr =
        switch (scope.arithmetic()) {
          case UNBOUNDED -> operation.apply(Primitive.BIGINT);
          case WRAPPING -> operation.apply(type);
          case CHECKED -> new Expr.Cast(CastKind.FITS, operation.apply(Primitive.BIGINT), type);
        };
    return new Value(expr, JavaType.of(type));
  }
}
