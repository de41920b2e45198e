package dev.bml.attributes.check;

import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.Expr;
import dev.bml.attributes.ExprVisitor;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that relate the type of one node to those of its operands. */
final class Typing implements ExprVisitor<Void> {
  private static final Typing RULES = new Typing();

  private Typing() {}

  static void check(Expr expr) {
    require(expr.type() != Primitive.VOID, "an expression has type void");
    expr.accept(RULES);
  }

  @Override
  public Void visit(Expr.BooleanLiteral e) {
    return null;
  }

  @Override
  public Void visit(Expr.IntegerLiteral e) {
    require(Types.holds(e.type(), e.value()), "an integer literal does not fit its type");
    return null;
  }

  @Override
  public Void visit(Expr.FloatLiteral e) {
    Types.expect(Types.isFloating(e.type()), e.type(), "float or double", "a floating literal");
    require(
        e.type() != Primitive.FLOAT || Double.compare((float) e.value(), e.value()) == 0,
        "a float literal does not fit its type");
    return null;
  }

  @Override
  public Void visit(Expr.StringLiteral e) {
    return null;
  }

  @Override
  public Void visit(Expr.NullLiteral e) {
    return null;
  }

  @Override
  public Void visit(Expr.ClassLiteral e) {
    return null;
  }

  @Override
  public Void visit(Expr.TypeLiteral e) {
    return null;
  }

  @Override
  public Void visit(Expr.NamedConstant e) {
    return null;
  }

  @Override
  public Void visit(Expr.This e) {
    return null;
  }

  @Override
  public Void visit(Expr.Parameter e) {
    return null;
  }

  @Override
  public Void visit(Expr.Local e) {
    return null;
  }

  @Override
  public Void visit(Expr.Ghost e) {
    return null;
  }

  @Override
  public Void visit(Expr.Bound e) {
    return null;
  }

  @Override
  public Void visit(Expr.Result e) {
    return null;
  }

  @Override
  public Void visit(Expr.Thrown e) {
    return null;
  }

  @Override
  public Void visit(Expr.Stack e) {
    return null;
  }

  @Override
  public Void visit(Expr.StackSize e) {
    return null;
  }

  @Override
  public Void visit(Expr.Count e) {
    return null;
  }

  @Override
  public Void visit(Expr.Field e) {
    receiver(e.receiver());
    return null;
  }

  @Override
  public Void visit(Expr.Length e) {
    Types.expectArray(e.array(), "the operand of .length");
    return null;
  }

  @Override
  public Void visit(Expr.Element e) {
    Types.expectArray(e.array(), "what is indexed");
    Types.expectIntegral(e.index(), "an index");
    if (e.array().type() instanceof Type.ArrayType array) {
      Types.expectDeclared(e.type(), array.element(), "an array element");
    }
    return null;
  }

  @Override
  public Void visit(Expr.Unary e) {
    boolean fits =
        switch (e.operator()) {
          case NOT -> e.type() == Primitive.BOOLEAN;
          case NEGATE -> isArithmetic(e.type());
          case COMPLEMENT -> isArithmetic(e.type()) && e.type().isIntegral();
        };
    Types.expect(fits, e.type(), "one that it can have", "a prefix operator");
    Types.expect(e.operand().type(), e.type(), "the operand of a prefix operator");
    return null;
  }

  @Override
  public Void visit(Expr.Binary e) {
    binary(e);
    return null;
  }

  @Override
  public Void visit(Expr.Conditional e) {
    Types.expectBoolean(e.condition(), "the condition of ?:");
    Types.expect(e.whenTrue().type(), e.type(), "a branch of ?:");
    Types.expect(e.whenFalse().type(), e.type(), "a branch of ?:");
    return null;
  }

  @Override
  public Void visit(Expr.Cast e) {
    if (e.kind() == Expr.CastKind.FITS) {
      Types.expectIntegral(e, "a cast that must fit");
    }
    if (e.kind() == Expr.CastKind.FITS
        || !Types.isNumeric(e.type())
        || !Types.isNumeric(e.operand().type())) {
      Types.expect(e.operand().type(), e.type(), "the operand of a cast");
    }
    return null;
  }

  @Override
  public Void visit(Expr.InstanceOf e) {
    Types.expectReference(e.operand(), "the operand of instanceof");
    require(!(e.tested() instanceof Primitive), "instanceof tests for a primitive type");
    return null;
  }

  @Override
  public Void visit(Expr.Concat e) {
    return null;
  }

  @Override
  public Void visit(Expr.Call e) {
    receiver(e.receiver());
    require(!e.special() || e.receiver() != null, "a call through super has no receiver");
    require(!e.method().signature().name().startsWith("<"), "an initializer is called");
    arguments(e.method(), e.arguments());
    return null;
  }

  @Override
  public Void visit(Expr.New e) {
    require(
        e.constructor().signature().name().equals("<init>")
            && !e.constructor().owner().startsWith("["),
        "new names no constructor");
    arguments(e.constructor(), e.arguments());
    return null;
  }

  @Override
  public Void visit(Expr.ArrayLiteral e) {
    e.elements().forEach(item -> Types.expect(item.type(), e.type().element(), "an array element"));
    return null;
  }

  @Override
  public Void visit(Expr.NewArray e) {
    int dimensions = e.type().descriptor().lastIndexOf('[') + 1;
    require(
        !e.lengths().isEmpty() && e.lengths().size() <= dimensions,
        "a new array has the wrong number of lengths");
    e.lengths().forEach(length -> Types.expectIntegral(length, "an array's length"));
    return null;
  }

  @Override
  public Void visit(Expr.Old e) {
    return null;
  }

  @Override
  public Void visit(Expr.AtLoopEntry e) {
    return null;
  }

  @Override
  public Void visit(Expr.Quantified e) {
    quantified(e);
    return null;
  }

  @Override
  public Void visit(Expr.Let e) {
    Types.expect(e.value().type(), e.variable().type(), "the value of " + e.variable().name());
    return null;
  }

  @Override
  public Void visit(Expr.Fresh e) {
    Types.expectReference(e.operand(), "the operand of \\fresh");
    return null;
  }

  @Override
  public Void visit(Expr.TypeOf e) {
    Types.expectReference(e.operand(), "the operand of \\typeof");
    return null;
  }

  @Override
  public Void visit(Expr.ElementType e) {
    Types.expect(e.operand().type(), Primitive.TYPE, "the operand of \\elemtype");
    return null;
  }

  @Override
  public Void visit(Expr.NonNullElements e) {
    Types.expectReference(e.array(), "the operand of \\nonnullelements");
    return null;
  }

  @Override
  public Void visit(Expr.NotModified e) {
    return null;
  }

  @Override
  public Void visit(Expr.InvariantFor e) {
    Types.expectReference(e.operand(), "the operand of \\invariant_for");
    return null;
  }

  @Override
  public Void visit(Expr.Unmodelled e) {
    return null;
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
