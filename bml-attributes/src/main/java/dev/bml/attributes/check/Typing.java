package dev.bml.attributes.check;

import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that relate the type of one node to those of its operands. */
final class Typing {
  private Typing() {}

  static void check(Expr expr) {
    require(expr.type() != Primitive.VOID, "an expression has type void");
    constant(expr);
    operator(expr);
    heap(expr);
    jml(expr);
  }

  private static void constant(Expr expr) {
    if (expr instanceof Expr.IntegerLiteral e) {
      require(Types.holds(e.type(), e.value()), "an integer literal does not fit its type");
    } else if (expr instanceof Expr.FloatLiteral e) {
      Types.expect(Types.isFloating(e.type()), e.type(), "float or double", "a floating literal");
      require(
          e.type() != Primitive.FLOAT || Double.compare((float) e.value(), e.value()) == 0,
          "a float literal does not fit its type");
    }
  }

  private static void operator(Expr expr) {
    if (expr instanceof Expr.Binary e) {
      binary(e);
    } else if (expr instanceof Expr.Unary e) {
      boolean fits =
          switch (e.operator()) {
            case NOT -> e.type() == Primitive.BOOLEAN;
            case NEGATE -> isArithmetic(e.type());
            case COMPLEMENT -> isArithmetic(e.type()) && e.type().isIntegral();
          };
      Types.expect(fits, e.type(), "one that it can have", "a prefix operator");
      Types.expect(e.operand().type(), e.type(), "the operand of a prefix operator");
    } else if (expr instanceof Expr.Conditional e) {
      Types.expectBoolean(e.condition(), "the condition of ?:");
      Types.expect(e.whenTrue().type(), e.type(), "a branch of ?:");
      Types.expect(e.whenFalse().type(), e.type(), "a branch of ?:");
    } else if (expr instanceof Expr.Cast e) {
      if (e.kind() == Expr.CastKind.FITS) {
        Types.expectIntegral(e, "a cast that must fit");
      }
      if (e.kind() == Expr.CastKind.FITS
          || !Types.isNumeric(e.type())
          || !Types.isNumeric(e.operand().type())) {
        Types.expect(e.operand().type(), e.type(), "the operand of a cast");
      }
    } else if (expr instanceof Expr.InstanceOf e) {
      Types.expectReference(e.operand(), "the operand of instanceof");
      require(!(e.tested() instanceof Primitive), "instanceof tests for a primitive type");
    }
  }

  private static void binary(Expr.Binary e) {
    Type left = e.left().type();
    boolean isBoolean = e.type() == Primitive.BOOLEAN;
    boolean isWord = e.type() == Primitive.INT || e.type() == Primitive.LONG;
    boolean fits =
        switch (e.operator()) {
          case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> isArithmetic(e.type());
          case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> isWord;
          case BIT_AND, BIT_OR, BIT_XOR -> isWord || isBoolean;
          default -> isBoolean;
        };
    Type operands =
        switch (e.operator()) {
          case EQUAL, NOT_EQUAL -> left;
          case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
              Types.isNumeric(left) ? left : Primitive.INT;
          case SUBTYPE -> Primitive.TYPE;
          default -> e.type();
        };
    String symbol = e.operator().symbol();
    Types.expect(fits, e.type(), "one that it can have", symbol);
    Types.expect(left, operands, "the left operand of " + symbol);
    Types.expect(e.right().type(), operands, "the right operand of " + symbol);
  }

  private static void heap(Expr expr) {
    if (expr instanceof Expr.Field e) {
      receiver(e.receiver());
    } else if (expr instanceof Expr.Length e) {
      Types.expectArray(e.array(), "the operand of .length");
    } else if (expr instanceof Expr.Element e) {
      Types.expectArray(e.array(), "what is indexed");
      Types.expectIntegral(e.index(), "an index");
      if (e.array().type() instanceof Type.ArrayType array) {
        Types.expectDeclared(e.type(), array.element(), "an array element");
      }
    } else if (expr instanceof Expr.Call e) {
      receiver(e.receiver());
      require(!e.special() || e.receiver() != null, "a call through super has no receiver");
      require(!e.method().signature().name().startsWith("<"), "an initializer is called");
      arguments(e.method(), e.arguments());
    } else if (expr instanceof Expr.New e) {
      require(
          e.constructor().signature().name().equals("<init>")
              && !e.constructor().owner().startsWith("["),
          "new names no constructor");
      arguments(e.constructor(), e.arguments());
    } else if (expr instanceof Expr.ArrayLiteral e) {
      e.elements()
          .forEach(item -> Types.expect(item.type(), e.type().element(), "an array element"));
    } else if (expr instanceof Expr.NewArray e) {
      int dimensions = e.type().descriptor().lastIndexOf('[') + 1;
      require(
          !e.lengths().isEmpty() && e.lengths().size() <= dimensions,
          "a new array has the wrong number of lengths");
      e.lengths().forEach(length -> Types.expectIntegral(length, "an array's length"));
    }
  }

  private static void jml(Expr expr) {
    if (expr instanceof Expr.Quantified e) {
      quantified(e);
    } else if (expr instanceof Expr.Let e) {
      Types.expect(e.value().type(), e.variable().type(), "the value of " + e.variable().name());
    } else if (expr instanceof Expr.Fresh e) {
      Types.expectReference(e.operand(), "the operand of \\fresh");
    } else if (expr instanceof Expr.TypeOf e) {
      Types.expectReference(e.operand(), "the operand of \\typeof");
    } else if (expr instanceof Expr.ElementType e) {
      Types.expect(e.operand().type(), Primitive.TYPE, "the operand of \\elemtype");
    } else if (expr instanceof Expr.NonNullElements e) {
      Types.expectReference(e.array(), "the operand of \\nonnullelements");
    } else if (expr instanceof Expr.InvariantFor e) {
      Types.expectReference(e.operand(), "the operand of \\invariant_for");
    }
  }

  private static void quantified(Expr.Quantified e) {
    require(!e.variables().isEmpty(), "a quantifier has no variable");
    Types.expectBoolean(e.range(), "the range of a quantifier");
    boolean fits =
        switch (e.quantifier()) {
          case FORALL, EXISTS -> e.type() == Primitive.BOOLEAN;
          case NUM_OF -> e.type().isIntegral();
          case SUM, PRODUCT, MIN, MAX -> Types.isNumeric(e.type());
        };
    Types.expect(fits, e.type(), "one that it can have", "a quantifier");
    Type body = e.quantifier() == Expr.Quantifier.NUM_OF ? Primitive.BOOLEAN : e.type();
    Types.expect(e.body().type(), body, "the body of a quantifier");
  }

  private static void arguments(MethodRef method, List<Expr> arguments) {
    List<Type> types = method.signature().parameterTypes();
    String name = method.signature().name();
    require(types.size() == arguments.size(), name + " is given the wrong number of arguments");
    for (int i = 0; i < types.size(); i++) {
      Types.expect(arguments.get(i).type(), types.get(i), "an argument of " + name);
    }
  }

  static void receiver(@Nullable Expr receiver) {
    if (receiver != null) {
      Types.expectReference(receiver, "a receiver");
    }
  }

  private static boolean isArithmetic(Type type) {
    return type == Primitive.BIGINT
        || type == Primitive.INT
        || type == Primitive.LONG
        || Types.isFloating(type);
  }
}
