package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.Variable;
import dev.bml.runtime.support.Values;
import org.jspecify.annotations.Nullable;

/** The operations on sequences, sets and maps, as calls of {@link Values}. */
final class ValueCalls {
  private static final Type.ArrayType OPERANDS = new Type.ArrayType(Type.ClassType.OBJECT);

  private ValueCalls() {}

  /** Whether its values are held as the elements of a sequence are. */
  static boolean isElement(Type type) {
    return type == Type.Primitive.ANY || type instanceof Type.ValueType;
  }

  static Expr of(Expr.Operation e) {
    Type.ValueType subject =
        (Type.ValueType) (e.operator().isConstructor() ? e.type() : e.operands().get(0).type());
    if (subject.equals(Type.ValueType.LOCATIONS)) {
      throw new NotExecutable("a \\locset");
    } else if (e.operator() == ValueOperator.OF_ARRAY) {
      return Intrinsics.call(Values.class, "ofArray", e.operands().get(0));
    }
    return typed(
        Intrinsics.call(
            Values.class,
            subject.kind() == Type.ValueType.Kind.SEQ ? "onSequence" : "onMembers",
            new Expr.StringLiteral(e.operator().name()),
            new Expr.ArrayLiteral(
                e.operands().stream().map(ValueCalls::element).toList(), OPERANDS)),
        e.type());
  }

  /** A cast to or from an element. */
  static Expr of(Expr.Cast e) {
    Expr element = element(e.operand());
    return e.type().isIntegral()
        ? new Expr.Cast(e.kind(), typed(element, Type.Primitive.BIGINT), e.type())
        : typed(element, e.type());
  }

  static Expr same(Expr a, Expr b) {
    return Intrinsics.call(Values.class, "same", element(a), element(b));
  }

  static Expr element(Expr value) {
    return isElement(value.type())
        ? Intrinsics.box(value)
        : Intrinsics.call(
            Values.class,
            value.type().isReference() ? "reference" : "number",
            Intrinsics.box(value));
  }

  private static Expr typed(Expr element, Type type) {
    return Intrinsics.unbox(
        type.isReference() ? Intrinsics.call(Values.class, "object", element) : element, type);
  }

  /**
   * The values of a variable of which the conjunct says that a value contains it; null if it does
   * not.
   */
  static @Nullable Expr members(Expr conjunct, Variable variable) {
    Type type = variable.type();
    return conjunct instanceof Expr.Operation test
            && test.operator() == ValueOperator.CONTAINS
            && test.operands().get(1).equals(new Expr.Bound(variable))
            && (type.isReference() || type == Type.Primitive.INT || type == Type.Primitive.LONG)
        ? Intrinsics.call(
            Values.class,
            "members",
            element(test.operands().get(0)),
            new Expr.StringLiteral(type.descriptor()))
        : null;
  }
}
