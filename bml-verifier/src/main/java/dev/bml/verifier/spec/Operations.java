package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.ZERO;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;
import static dev.bml.verifier.il.Terms.ne;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;

/** The operators of clauses that take more than a line to give a meaning. */
final class Operations {

  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Evaluator evaluator;
  private final FieldReads fieldReads;
  private final NewObjects newObjects;
  private final Typing typing;
  private final ValueOperations valueOperations;

  Operations(
      Hierarchy hierarchy,
      Emitter out,
      Evaluator evaluator,
      FieldReads fieldReads,
      NewObjects newObjects,
      Typing typing,
      ValueOperations valueOperations) {
    this.hierarchy = hierarchy;
    this.out = out;
    this.evaluator = evaluator;
    this.fieldReads = fieldReads;
    this.newObjects = newObjects;
    this.typing = typing;
    this.valueOperations = valueOperations;
  }

  Value field(Expr.Field read, Env env) {
    FieldInfo field = hierarchy.field(read.field());
    Expr from = read.receiver();
    if (from == null) {
      return new Value(fieldReads.read(field, null, env), field.type());
    }
    Value object = evaluator.evaluate(from, env);
    // An object that is newer than the state has no fields in it.
    Term exists =
        !env.state.equals(State.NOW)
                && env.depth() == 0
                && (from instanceof Expr.Bound || from instanceof Expr.This)
                && !field.isFinal()
            ? Arithmetic.lt(object.term(), env.state.get(Heap.ALLOCATED))
            : Terms.TRUE;
    return new Value(
        fieldReads.read(field, object, env),
        field.type(),
        and(
            object.defined(),
            from instanceof Expr.This ? Terms.TRUE : ne(object.term(), NULL),
            exists));
  }

  Value cast(Expr.Cast cast, Value operand) {
    Type type = cast.type();
    Term term = operand.term();
    if (type == Primitive.ANY) {
      return new Value(Sorts.toStack(term), type);
    } else if (type instanceof Type.ValueType wanted) {
      boolean fits =
          operand.type() instanceof Type.ValueType given
              && wanted.includes(given)
              && cast.kind() != Expr.CastKind.EXPLICIT;
      return new Value(term, type, fits ? Terms.TRUE : typing.hasType(term, type));
    } else if (operand.type() == Primitive.ANY && type.isReference()) {
      return new Value(term, type, typing.hasType(term, type));
    } else if (type.isReference()) {
      Term fits =
          hierarchy.isSubtype(operand.type(), type)
              ? Terms.TRUE
              : Terms.or(Terms.eq(term, NULL), Symbols.is(term, type));
      if (cast.kind() == Expr.CastKind.EXPLICIT) {
        return narrowed(new Value(term, operand.type(), fits), type);
      }
      // Generic types guarantee a cast after erasure, unless the operand is undefined.
      if (!Exprs.contains(cast.operand(), this::hasUncheckedType)) {
        out.assume(Reason.GENERIC_TYPES, implies(operand.defined(), fits));
      }
      return narrowed(operand.trusted(), type);
    } else if (type == Primitive.BOOLEAN || type == Primitive.TYPE) {
      return new Value(ValueOperations.asType(term, type), type);
    }
    return cast.kind() == Expr.CastKind.FITS
        ? new Value(term, type, Arithmetic.inRange(Sorts.of(type), term))
        : new Value(Arithmetic.convert(Sorts.of(type), term), type);
  }

  /** Nothing checks the type arguments of a cast, or of a quantifier's variable. */
  private boolean hasUncheckedType(Expr expr) {
    return (expr instanceof Expr.Bound
            || (expr instanceof Expr.Cast cast && cast.kind() == Expr.CastKind.EXPLICIT))
        && hierarchy
            .known(expr.type())
            .map(type -> type.node().signature)
            .filter(signature -> signature.startsWith("<"))
            .isPresent();
  }

  Value binary(Expr.Binary e, Env env) {
    Value left = evaluator.evaluate(e.left(), env);
    Value right = evaluator.evaluate(e.right(), env);
    Term a = left.term();
    Term b = right.term();
    Term reached =
        switch (e.operator()) {
          case AND, IMPLIES -> a;
          case OR, FOLLOWS -> Terms.not(a);
          default -> Terms.TRUE;
        };
    boolean divides =
        (e.operator() == Expr.BinaryOperator.DIVIDE
                || e.operator() == Expr.BinaryOperator.REMAINDER)
            && !b.sort().isFloat();
    Term defined =
        and(
            left.defined(),
            implies(reached, right.defined()),
            divides ? ne(b, Terms.zero(b.sort())) : Terms.TRUE);
    boolean identity =
        e.operator() == Expr.BinaryOperator.EQUAL || e.operator() == Expr.BinaryOperator.NOT_EQUAL;
    if (identity && e.left().type() instanceof Type.ValueType compared) {
      Term same = valueOperations.equal(compared.kind(), a, b, env);
      return new Value(
          e.operator() == Expr.BinaryOperator.EQUAL ? same : Terms.not(same), e.type(), defined);
    } else if (identity && newObjects.mayBeNew(a) && newObjects.mayBeNew(b)) {
      // Two calls that each make an object give one term, but not one object.
      Term same = and(Terms.eq(a, b), Arithmetic.lt(a, env.state.get(Heap.ALLOCATED)));
      return new Value(
          e.operator() == Expr.BinaryOperator.EQUAL ? same : Terms.not(same), e.type(), defined);
    } else if (e.operator() == Expr.BinaryOperator.SUBTYPE) {
      return new Value(Symbols.SUBTYPE.apply(asType(left), asType(right)), e.type(), defined);
    }
    boolean mixed = identity && (left.type() == Primitive.TYPE) != (right.type() == Primitive.TYPE);
    return new Value(
        Operators.binary(
            e.operator(), mixed ? asType(left) : a, mixed ? asType(right) : b, e.type()),
        e.type(),
        defined);
  }

  private static Term asType(Value value) {
    return value.type() == Primitive.TYPE ? value.term() : Symbols.REFLECTED.apply(value.term());
  }

  Value narrowed(Value value, Type declared) {
    return value.type().isReference() && hierarchy.isSubtype(value.type(), declared)
        ? value
        : new Value(value.term(), declared, value.defined());
  }

  Value element(Expr.Element read, Value array, Term index, Env env) {
    Type element =
        array.type() instanceof Type.ArrayType known && known.element().isReference()
            ? known.element()
            : read.type();
    return new Value(
        typing.element(array.term(), element, index, env),
        element,
        and(
            ne(array.term(), NULL),
            Arithmetic.within(ZERO, index, Symbols.LENGTH.apply(array.term()))));
  }

  Value conditional(Expr.Conditional choice, Env env) {
    Value test = evaluator.evaluate(choice.condition(), env);
    Value a = evaluator.evaluate(choice.whenTrue(), env);
    Value b = evaluator.evaluate(choice.whenFalse(), env);
    return new Value(
        Terms.ite(test.term(), a.term(), b.term()),
        choice.type(),
        and(
            test.defined(),
            implies(test.term(), a.defined()),
            implies(Terms.not(test.term()), b.defined())));
  }

  Term instanceOf(Expr.InstanceOf test, Value operand, Env env) {
    return hierarchy.isSubtype(operand.type(), test.tested())
            && env.depth() == 0
            && !Exprs.contains(test, Expr.Cast.class::isInstance)
        ? ne(operand.term(), NULL)
        : Symbols.instanceOf(operand.term(), test.tested());
  }

  static Term fresh(Term object, Env env) {
    Term young =
        Terms.or(
            Arithmetic.le(env.old.get(Heap.ALLOCATED), object),
            env.newborn == null ? Terms.FALSE : Terms.eq(object, env.newborn));
    return and(ne(object, NULL), young);
  }
}
