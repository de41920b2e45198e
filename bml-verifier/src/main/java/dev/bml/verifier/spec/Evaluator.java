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
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.FieldInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From an expression to its term and the condition under which it is defined. */
public final class Evaluator {
  private static final int MAX_DEPTH = 24;

  private final Specs specs;

  Evaluator(Specs specs) {
    this.specs = specs;
  }

  Value evaluate(Expr expr, Env env) {
    if (env.depth() > MAX_DEPTH) {
      throw new Unsupported("a specification that unfolds without end");
    }
    Term literal = literal(expr);
    Value named = literal != null ? new Value(literal, expr.type()) : name(expr, env);
    return named != null ? named : compound(expr, env);
  }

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
    return expr instanceof Expr.NullLiteral ? NULL : null;
  }

  private @Nullable Value name(Expr expr, Env env) {
    if (expr instanceof Expr.This) {
      return narrowed(present(env.self, expr), expr.type());
    } else if (expr instanceof Expr.Parameter e) {
      return narrowed(
          present(e.index() < env.parameters.size() ? env.parameters.get(e.index()) : null, expr),
          expr.type());
    } else if (expr instanceof Expr.Bound e) {
      return narrowed(present(env.bound.get(e.variable().id()), expr), expr.type());
    } else if (expr instanceof Expr.Result || expr instanceof Expr.Thrown) {
      return new Value(
          present(expr instanceof Expr.Result ? env.result : env.thrown, expr), expr.type());
    } else if (expr instanceof Expr.Local
        || expr instanceof Expr.Ghost
        || expr instanceof Expr.Stack
        || expr instanceof Expr.StackSize
        || expr instanceof Expr.Count) {
      return new Value(present(env.locals, expr).get(expr), expr.type());
    }
    return null;
  }

  private static <T> T present(@Nullable T value, Expr expr) {
    if (value == null) {
      throw new Unsupported(BmlPrinter.print(expr) + " at this place");
    }
    return value;
  }

  private Value narrowed(Value value, Type declared) {
    return value.type().isReference() && specs.hierarchy.isSubtype(value.type(), declared)
        ? value
        : new Value(value.term(), declared, value.defined());
  }

  private Value compound(Expr expr, Env env) {
    if (expr instanceof Expr.Binary e) {
      return binary(e, env);
    } else if (expr instanceof Expr.Field e) {
      return field(e, env);
    } else if (expr instanceof Expr.Call || expr instanceof Expr.New) {
      return specs.calls.evaluate(expr, env);
    } else if (expr instanceof Expr.NamedConstant e) {
      return evaluate(e.value(), env);
    } else if (expr instanceof Expr.Old e) {
      return evaluate(
          e.operand(),
          env.in(env.old)
              .with(
                  inner ->
                      inner.visible |=
                          env.old.equals(specs.standpoint.old) && !specs.standpoint.helper));
    } else if (expr instanceof Expr.AtLoopEntry e) {
      return evaluate(e.operand(), present(env.loopEntry, expr).apply(env));
    } else if (expr instanceof Expr.Quantified e) {
      return new Quantifiers(specs, e, env).evaluate();
    } else if (expr instanceof Expr.Let e) {
      Value value = evaluate(e.value(), env);
      return evaluate(e.body(), env.bind(e.variable(), value.trusted())).after(value.defined());
    } else if (expr instanceof Expr.Conditional e) {
      Value test = evaluate(e.condition(), env);
      Value a = evaluate(e.whenTrue(), env);
      Value b = evaluate(e.whenFalse(), env);
      return new Value(
          Terms.ite(test.term(), a.term(), b.term()),
          e.type(),
          and(
              test.defined(),
              implies(test.term(), a.defined()),
              implies(Terms.not(test.term()), b.defined())));
    } else if (expr instanceof Expr.NotModified e) {
      return new Value(specs.regions.unchanged(e.locations(), env), Primitive.BOOLEAN);
    } else if (expr instanceof Expr.Unmodelled e) {
      throw new Unsupported(e.text() + " in a specification");
    }
    List<Value> operands =
        Exprs.children(expr).stream().map(child -> evaluate(child, env)).toList();
    return strict(expr, operands, env).after(and(operands.stream().map(Value::defined).toList()));
  }

  /** The operators that evaluate all their operands first. */
  private Value strict(Expr expr, List<Value> operands, Env env) {
    if (expr instanceof Expr.Concat) {
      return specs.concatenation.evaluate(operands, env);
    } else if (expr instanceof Expr.ArrayLiteral || expr instanceof Expr.NewArray) {
      return new NewArrays(specs).evaluate(expr, operands, env);
    }
    Value first = operands.get(0);
    Term a = first.term();
    if (expr instanceof Expr.Element e) {
      Term index = operands.get(1).term();
      Type element =
          first.type() instanceof Type.ArrayType array && array.element().isReference()
              ? array.element()
              : e.type();
      return new Value(
          specs.fields.element(a, element, index, env.state),
          element,
          and(ne(a, NULL), Arithmetic.within(ZERO, index, Symbols.LENGTH.apply(a))));
    } else if (expr instanceof Expr.Length) {
      return new Value(Symbols.LENGTH.apply(a), expr.type(), ne(a, NULL));
    } else if (expr instanceof Expr.Unary e) {
      return new Value(Operators.unary(e.operator(), a, e.type()), e.type());
    } else if (expr instanceof Expr.Cast e) {
      return cast(e, first);
    } else if (expr instanceof Expr.InstanceOf e) {
      return new Value(
          specs.hierarchy.isSubtype(first.type(), e.tested())
                  && env.depth() == 0
                  && !Exprs.contains(e, Expr.Cast.class::isInstance)
              ? ne(a, NULL)
              : Symbols.instanceOf(a, e.tested()),
          expr.type());
    } else if (expr instanceof Expr.Fresh) {
      Term young =
          Terms.or(
              Arithmetic.le(env.old.get(Heap.ALLOCATED), a),
              env.newborn == null ? Terms.FALSE : Terms.eq(a, env.newborn));
      return new Value(and(ne(a, NULL), young), expr.type());
    } else if (expr instanceof Expr.TypeOf) {
      return new Value(Symbols.TYPE_OF.apply(a), expr.type(), ne(a, NULL));
    } else if (expr instanceof Expr.ElementType) {
      return new Value(Symbols.ELEMENT_TYPE.apply(a), expr.type());
    } else if (expr instanceof Expr.NonNullElements) {
      return new Value(specs.typing.nonNull(a, first.type(), 2, env), expr.type());
    } else if (expr instanceof Expr.InvariantFor) {
      specs.invariants.touch(first, env);
      return new Value(specs.invariants.hold(first, env), expr.type(), ne(a, NULL));
    }
    throw new IllegalArgumentException("no meaning for " + expr.getClass().getSimpleName());
  }

  private Value field(Expr.Field read, Env env) {
    FieldInfo field = specs.hierarchy.field(read.field());
    Expr from = read.receiver();
    if (from == null) {
      return new Value(specs.fields.read(field, null, env), field.type());
    }
    Value object = evaluate(from, env);
    // An object that is newer than the state has no fields in it.
    Term exists =
        !env.state.equals(State.NOW)
                && env.depth() == 0
                && (from instanceof Expr.Bound || from instanceof Expr.This)
                && !field.isFinal()
            ? Arithmetic.lt(object.term(), env.state.get(Heap.ALLOCATED))
            : Terms.TRUE;
    return new Value(
        specs.fields.read(field, object, env),
        field.type(),
        and(
            object.defined(),
            from instanceof Expr.This ? Terms.TRUE : ne(object.term(), NULL),
            exists));
  }

  private Value cast(Expr.Cast cast, Value operand) {
    Type type = cast.type();
    Term term = operand.term();
    if (type.isReference()) {
      Term fits =
          specs.hierarchy.isSubtype(operand.type(), type)
              ? Terms.TRUE
              : Terms.or(Terms.eq(term, NULL), Symbols.is(term, type));
      if (cast.kind() == Expr.CastKind.EXPLICIT) {
        return narrowed(new Value(term, operand.type(), fits), type);
      }
      // Generic types vouch for a cast after erasure, unless the operand is undefined.
      if (!Exprs.contains(cast.operand(), this::hasUncheckedType)) {
        specs.out.assume(implies(operand.defined(), fits));
      }
      return narrowed(operand.trusted(), type);
    } else if (type == Primitive.BOOLEAN || type == Primitive.TYPE) {
      return new Value(term, type);
    }
    return cast.kind() == Expr.CastKind.FITS
        ? new Value(term, type, Arithmetic.inRange(Sorts.of(type), term))
        : new Value(Arithmetic.convert(Sorts.of(type), term), type);
  }

  /** Nothing checks the type arguments of a cast, or of a quantifier's variable. */
  private boolean hasUncheckedType(Expr expr) {
    return (expr instanceof Expr.Bound
            || (expr instanceof Expr.Cast cast && cast.kind() == Expr.CastKind.EXPLICIT))
        && specs
            .hierarchy
            .known(expr.type())
            .map(type -> type.node().signature)
            .filter(signature -> signature.startsWith("<"))
            .isPresent();
  }

  private Value binary(Expr.Binary e, Env env) {
    Value left = evaluate(e.left(), env);
    Value right = evaluate(e.right(), env);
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
    if (identity && specs.functions.mayBeNew(a) && specs.functions.mayBeNew(b)) {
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
}
