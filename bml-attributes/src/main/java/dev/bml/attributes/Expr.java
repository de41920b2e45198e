package dev.bml.attributes;

import dev.bml.attributes.Type.Primitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A typed expression without side effects.
 *
 * <p>Integral operands of any width mix freely, by value. Every other conversion is a {@link Cast},
 * and boxing is a {@link Call} of {@code valueOf} or {@code intValue} and its kin.
 */
public sealed interface Expr {

  Type type();

  /** Calls the visitor's method for this kind of node. */
  <R extends @Nullable Object> R accept(ExprVisitor<R> visitor);

  /** The operands of the outermost {@code &&} operators from left to right, or just this. */
  default List<Expr> conjuncts() {
    if (!(this instanceof Binary and) || and.operator() != BinaryOperator.AND) {
      return List.of(this);
    }
    List<Expr> all = new ArrayList<>(and.left().conjuncts());
    all.addAll(and.right().conjuncts());
    return all;
  }

  /** An expression whose type is always boolean. */
  sealed interface Formula extends Expr {
    @Override
    default Type type() {
      return Primitive.BOOLEAN;
    }
  }

  /** An expression whose type is always {@code \TYPE}. */
  sealed interface TypeValue extends Expr {
    @Override
    default Type type() {
      return Primitive.TYPE;
    }
  }

  /** {@code true} or {@code false}. */
  record BooleanLiteral(boolean value) implements Formula {
    public static final Expr TRUE = new BooleanLiteral(true);
    public static final Expr FALSE = new BooleanLiteral(false);

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A constant of an integral type, char included. */
  record IntegerLiteral(BigInteger value, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A float or double constant. */
  record FloatLiteral(double value, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An interned string. */
  record StringLiteral(String value) implements Expr {
    @Override
    public Type type() {
      return Type.ClassType.STRING;
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code null}. */
  record NullLiteral() implements Expr {
    @Override
    public Type type() {
      return Primitive.NULL;
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code T.class}. */
  record ClassLiteral(Type value) implements Expr {
    @Override
    public Type type() {
      return new Type.ClassType("java/lang/Class");
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \type(T)}. */
  record TypeLiteral(Type value) implements TypeValue {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A static final field with a constant value, kept under its name for messages. */
  record NamedConstant(String name, Expr value) implements Expr {
    @Override
    public Type type() {
      return value.type();
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The receiver. */
  record This(Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A parameter's value at entry. The index counts the descriptor's parameters from 0. */
  record Parameter(int index, String name, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The present value of a local variable slot, also under {@link Old}. Only in code. */
  record Local(int slot, String name, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The present value of a ghost local, also under {@link Old}. Only in code. */
  record Ghost(Variable variable) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A variable of a quantifier, a {@code \let} or an {@code old} clause. */
  record Bound(Variable variable) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \result}. */
  record Result(Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The exception in a {@code signals} clause. */
  record Thrown(String name, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code st(i)}: an operand stack entry, 0 at the bottom. A long or double is one entry. */
  record Stack(int index, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code cntr}: the number of entries on the operand stack. */
  record StackSize() implements Expr {
    @Override
    public Type type() {
      return Primitive.INT;
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \count}: the completed iterations of the loop whose head is the point of that index. */
  record Count(int point) implements Expr {
    @Override
    public Type type() {
      return Primitive.INT;
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A field's value. The receiver is null for a static field. */
  record Field(@Nullable Expr receiver, FieldRef field) implements Expr {
    @Override
    public Type type() {
      return field.type();
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code array.length}. */
  record Length(Expr array) implements Expr {
    @Override
    public Type type() {
      return Primitive.INT;
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code array[index]}. */
  record Element(Expr array, Expr index, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A prefix operator. Its type has the meaning that it has in {@link Binary}. */
  record Unary(UnaryOperator operator, Expr operand, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * An infix operator. Arithmetic of type {@code \bigint} is unbounded, and of type int or long
   * wraps as on the JVM. Shifts and bit operators have type int or long and take their operands
   * modulo that width; on booleans, {@code & | ^} evaluate both sides.
   */
  record Binary(BinaryOperator operator, Expr left, Expr right, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code condition ? whenTrue : whenFalse}. */
  record Conditional(Expr condition, Expr whenTrue, Expr whenFalse, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A conversion between numeric types or between reference types. */
  record Cast(CastKind kind, Expr operand, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code operand instanceof tested}. */
  record InstanceOf(Expr operand, Type tested) implements Formula {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** String concatenation of operands of any type. */
  record Concat(List<Expr> parts) implements Expr {
    public Concat {
      parts = List.copyOf(parts);
    }

    @Override
    public Type type() {
      return Type.ClassType.STRING;
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A call of a pure or model method. The receiver is null for a static method.
   *
   * @param special whether the call is through {@code super}, and so not dispatched
   */
  record Call(@Nullable Expr receiver, MethodRef method, List<Expr> arguments, boolean special)
      implements Expr {
    public Call {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Type type() {
      return method.signature().returnType();
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call of a pure constructor, with an argument for each parameter of its descriptor. */
  record New(MethodRef constructor, List<Expr> arguments) implements Expr {
    public New {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Type type() {
      return new Type.ClassType(constructor.owner());
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code new T[] {elements}}, also for variable arity. */
  record ArrayLiteral(List<Expr> elements, Type.ArrayType type) implements Expr {
    public ArrayLiteral {
      elements = List.copyOf(elements);
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code new T[length]...}, with a length for each given dimension. */
  record NewArray(List<Expr> lengths, Type.ArrayType type) implements Expr {
    public NewArray {
      lengths = List.copyOf(lengths);
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \old(operand)}: the operand, read in the heap of the method's entry. */
  record Old(Expr operand) implements Expr {
    @Override
    public Type type() {
      return operand.type();
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The operand as it was, locals included, when this loop was entered. Only in loop invariants.
   */
  record AtLoopEntry(Expr operand) implements Expr {
    @Override
    public Type type() {
      return operand.type();
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A quantifier or fold. The range is {@code true} where none was written. */
  record Quantified(
      Quantifier quantifier, List<Variable> variables, Expr range, Expr body, Type type)
      implements Expr {
    public Quantified {
      variables = List.copyOf(variables);
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \let variable = value; body}. */
  record Let(Variable variable, Expr value, Expr body) implements Expr {
    @Override
    public Type type() {
      return body.type();
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \fresh(operand)}, of an object or of all objects in a {@code \locset}. */
  record Fresh(Expr operand) implements Formula {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \typeof(operand)}, of a reference. */
  record TypeOf(Expr operand) implements TypeValue {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \elemtype(operand)}, of a {@code \TYPE}. */
  record ElementType(Expr operand) implements TypeValue {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \nonnullelements(array)}. */
  record NonNullElements(Expr array) implements Formula {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \not_modified(locations)}. */
  record NotModified(List<Location> locations) implements Formula {
    public NotModified {
      locations = List.copyOf(locations);
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code \invariant_for(operand)}. */
  record InvariantFor(Expr operand) implements Formula {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation on sequences, sets, maps or sets of locations. */
  record Operation(ValueOperator operator, List<Expr> operands, Type type) implements Expr {
    public Operation {
      operands = List.copyOf(operands);
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The {@code \locset} of some locations of the heap. */
  record Locations(List<Location> locations) implements Expr {
    public Locations {
      locations = List.copyOf(locations);
    }

    @Override
    public Type type() {
      return Type.ValueType.LOCATIONS;
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The operand as it was, locals included, when the {@link Statement.Label} of that id was last
   * passed.
   */
  record AtLabel(int label, String name, Expr operand) implements Expr {
    @Override
    public Type type() {
      return operand.type();
    }

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Well-typed Java that BML cannot express, such as a lambda. Nothing is known of its value. */
  record Unmodelled(String text, Type type) implements Expr {

    @Override
    public <R extends @Nullable Object> R accept(ExprVisitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The prefix operators. */
  enum UnaryOperator {
    NOT,
    NEGATE,
    COMPLEMENT
  }

  /** The infix operators. {@code a <== b} is {@code FOLLOWS}: it evaluates b only if a is false. */
  enum BinaryOperator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    REMAINDER("%"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    SHIFT_RIGHT_UNSIGNED(">>>"),
    BIT_AND("&"),
    BIT_OR("|"),
    BIT_XOR("^"),
    EQUAL("=="),
    NOT_EQUAL("!="),
    LESS("<"),
    LESS_EQUAL("<="),
    GREATER(">"),
    GREATER_EQUAL(">="),
    SUBTYPE("<:"),
    AND("&&"),
    OR("||"),
    IMPLIES("==>"),
    FOLLOWS("<=="),
    EQUIVALENT("<==>"),
    INEQUIVALENT("<=!=>");

    private final String symbol;

    BinaryOperator(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }
  }

  /** How a cast arose, which decides what it demands and whether it is printed. */
  enum CastKind {
    /** Written. Numbers convert as on the JVM; a reference must be of the type. */
    EXPLICIT,
    /** As {@link #EXPLICIT}, but put in by Java's rules: a promotion, or the cast after erasure. */
    IMPLICIT,
    /** An unbounded integer stands where a bounded one is needed. Undefined unless it fits. */
    FITS
  }

  /** The quantifiers and folds. */
  enum Quantifier {
    FORALL,
    EXISTS,
    SUM,
    PRODUCT,
    NUM_OF,
    MIN,
    MAX,
    /** The sequence of the body's values. The range is {@code low <= k && k < limit}. */
    SEQ_DEF,
    /** The union of sets of locations. */
    INFINITE_UNION
  }
}
