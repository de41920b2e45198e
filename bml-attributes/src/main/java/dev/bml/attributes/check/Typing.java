package dev.bml.attributes.check;

import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.Expr;
import dev.bml.attributes.ExprVisitor;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.ValueOperator;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that relate the type of one node to those of its operands. */
final class Typing implements ExprVisitor<Void> {
  private static final Typing RULES = new Typing();

  private Typing() {}

  static void check(Expr expr) {
    require(expr.type() != Primitive.VOID, "an expression has type void");
    checkOperands(expr);
  }

  static void checkOperands(Expr expr) {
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
    if (e.type() == Primitive.ANY || e.operand().type() == Primitive.ANY) {
      require(
          !Types.isFloating(e.type()) && !Types.isFloating(e.operand().type()),
          "a value has a floating-point element");
    } else if (e.kind() == Expr.CastKind.FITS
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
    if (!e.operand().type().equals(Type.ValueType.LOCATIONS)) {
      Types.expectReference(e.operand(), "the operand of \\fresh");
    }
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
  public Void visit(Expr.Operation e) {
    operation(e);
    return null;
  }

  @Override
  public Void visit(Expr.Locations e) {
    return null;
  }

  @Override
  public Void visit(Expr.AtLabel e) {
    return null;
  }

  @Override
  public Void visit(Expr.Unmodelled e) {
    return null;
  }

  private static void operation(Expr.Operation e) {
    ValueOperator operator = e.operator();
    String name = operator.sourceName();
    Type subject =
        operator.isConstructor() || e.operands().isEmpty() ? e.type() : e.operands().get(0).type();
    if (!(subject instanceof Type.ValueType value) || !operator.appliesTo(value.kind())) {
      throw new IllFormed(name + " does not apply to the type " + subject.sourceName());
    }
    List<Type> types = operator.operandTypes(value);
    if (operator == ValueOperator.OF_ARRAY) {
      require(
          e.operands().size() == 1 && e.operands().get(0).type() instanceof Type.ArrayType,
          name + " is given no array");
      Types.expectDeclared(
          value.arguments().get(0),
          ((Type.ArrayType) e.operands().get(0).type()).element(),
          "an element of " + name);
      return;
    } else if (operator == ValueOperator.OF && value.arguments().size() == 1) {
      types = Collections.nCopies(e.operands().size(), value.arguments().get(0));
    }
    require(types.size() == e.operands().size(), name + " is given the wrong number of operands");
    for (int i = 0; i < types.size(); i++) {
      Types.expect(e.operands().get(i).type(), types.get(i), "an operand of " + name);
    }
    Types.expectDeclared(e.type(), operator.resultType(value), name);
  }

  /** The form {@code low <= k && k < limit}, with a k in neither bound. */
  private static boolean isHalfOpen(Expr.Quantified e) {
    Expr index = new Expr.Bound(e.variables().get(0));
    return e.variables().size() == 1
        && index.type().isIntegral()
        && e.range() instanceof Expr.Binary both
        && both.operator() == Expr.BinaryOperator.AND
        && both.left() instanceof Expr.Binary low
        && low.operator() == Expr.BinaryOperator.LESS_EQUAL
        && low.right().equals(index)
        && both.right() instanceof Expr.Binary limit
        && limit.operator() == Expr.BinaryOperator.LESS
        && limit.left().equals(index)
        && !Exprs.contains(low.left(), index::equals)
        && !Exprs.contains(limit.right(), index::equals);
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
          case SEQ_DEF ->
              e.type() instanceof Type.ValueType value
                  && value.kind() == Type.ValueType.Kind.SEQ
                  && isHalfOpen(e);
          case INFINITE_UNION -> e.type().equals(Type.ValueType.LOCATIONS);
        };
    Types.expect(fits, e.type(), "one that it can have", "a quantifier");
    Type body =
        e.quantifier() == Expr.Quantifier.NUM_OF
            ? Primitive.BOOLEAN
            : e.quantifier() == Expr.Quantifier.SEQ_DEF
                ? ((Type.ValueType) e.type()).arguments().get(0)
                : e.type();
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
