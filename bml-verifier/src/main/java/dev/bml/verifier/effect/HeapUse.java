package dev.bml.verifier.effect;

import dev.bml.attributes.Expr;
import dev.bml.attributes.ExprVisitor;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.Variable;
import dev.bml.verifier.library.JdkValues;
import java.util.function.Predicate;

/**
 * What the outermost node of an expression does with the heap. Analyses switch over this rather
 * than test for nodes, so that a new node has to be classified before it compiles.
 */
public enum HeapUse {
  /** It depends only on its operands, and on what never changes in them. */
  NONE,
  FIELD,
  ELEMENT,
  /** It reads every element of an array. */
  ALL_ELEMENTS,
  /** It reads whatever an object's invariants read. */
  INVARIANTS,
  CALL,
  CONSTRUCTOR,
  NEW_ARRAY,
  CONCATENATION,
  /** It may range over all objects that exist. */
  QUANTIFIER;

  private static final Classifier CLASSIFIER = new Classifier();

  public static HeapUse of(Expr expr) {
    return expr.accept(CLASSIFIER);
  }

  /** Whether an operator reads state that no field or element in it names. */
  public static boolean readsUnnamed(Expr expr, Predicate<Type> isImmutable) {
    return switch (of(expr)) {
      case INVARIANTS, CONSTRUCTOR -> true;
      case CONCATENATION -> !Exprs.children(expr).stream().map(Expr::type).allMatch(isImmutable);
      case QUANTIFIER -> rangesOverObjects(expr);
      case NONE, FIELD, ELEMENT, ALL_ELEMENTS, CALL, NEW_ARRAY -> false;
    };
  }

  public static boolean rangesOverObjects(Expr expr) {
    return expr instanceof Expr.Quantified all
        && all.variables().stream()
            .map(Variable::type)
            .anyMatch(type -> type.isReference() && !JdkValues.isStringOrBox(type));
  }

  /** The type of what an {@link #ALL_ELEMENTS} reads. */
  public static Type elementType(Expr expr) {
    return Exprs.children(expr).get(0).type() instanceof Type.ArrayType array
        ? array.element()
        : Type.ClassType.OBJECT;
  }

  /** Whether it may make an object. */
  public boolean mayAllocate() {
    return switch (this) {
      case CALL, CONSTRUCTOR, NEW_ARRAY, CONCATENATION -> true;
      case NONE, FIELD, ELEMENT, ALL_ELEMENTS, INVARIANTS, QUANTIFIER -> false;
    };
  }

  private static final class Classifier implements ExprVisitor<HeapUse> {
    @Override
    public HeapUse visit(Expr.BooleanLiteral expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.IntegerLiteral expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.FloatLiteral expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.StringLiteral expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.NullLiteral expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.ClassLiteral expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.TypeLiteral expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.NamedConstant expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.This expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Parameter expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Local expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Ghost expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Bound expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Result expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Thrown expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Stack expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.StackSize expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Count expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Field expr) {
      return FIELD;
    }

    @Override
    public HeapUse visit(Expr.Length expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Element expr) {
      return ELEMENT;
    }

    @Override
    public HeapUse visit(Expr.Unary expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Binary expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Conditional expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Cast expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.InstanceOf expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Concat expr) {
      return CONCATENATION;
    }

    @Override
    public HeapUse visit(Expr.Call expr) {
      return CALL;
    }

    @Override
    public HeapUse visit(Expr.New expr) {
      return CONSTRUCTOR;
    }

    @Override
    public HeapUse visit(Expr.ArrayLiteral expr) {
      return NEW_ARRAY;
    }

    @Override
    public HeapUse visit(Expr.NewArray expr) {
      return NEW_ARRAY;
    }

    @Override
    public HeapUse visit(Expr.Old expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.AtLoopEntry expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Quantified expr) {
      return QUANTIFIER;
    }

    @Override
    public HeapUse visit(Expr.Let expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Fresh expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.TypeOf expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.ElementType expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.NonNullElements expr) {
      return ALL_ELEMENTS;
    }

    @Override
    public HeapUse visit(Expr.NotModified expr) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.InvariantFor expr) {
      return INVARIANTS;
    }

    @Override
    public HeapUse visit(Expr.Operation e) {
      return e.operator() == ValueOperator.OF_ARRAY ? ALL_ELEMENTS : NONE;
    }

    @Override
    public HeapUse visit(Expr.Locations e) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.AtLabel e) {
      return NONE;
    }

    @Override
    public HeapUse visit(Expr.Unmodelled expr) {
      return NONE;
    }
  }
}
