package dev.bml.jdk;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Evaluates BML on live objects. What cannot be observed is {@link Unknown}, as in Kleene's logic.
 */
final class Evaluator {
  /** Quantified numbers are indices, and no generated sequence is longer. */
  private static final int LONGEST = 40;

  private final World world;
  private final Object receiver;
  private final List<Object> arguments;
  private final Object result;
  private final boolean inOldState;
  private final Map<Variable, Object> bound = new HashMap<>();

  Evaluator(
      World world, Object receiver, List<Object> arguments, Object result, boolean inOldState) {
    this.world = world;
    this.receiver = receiver;
    this.arguments = arguments;
    this.result = result;
    this.inOldState = inOldState;
  }

  /** Gives the variables of a case's {@code old} clauses their values. */
  Evaluator entering(SpecCase specCase) {
    for (SpecCase.Premise premise : specCase.premises()) {
      if (premise.variable() != null) {
        bound.put(premise.variable(), value(new Expr.Old(premise.clause().expr())));
      }
    }
    return this;
  }

  Optional<Boolean> test(Expr formula) {
    try {
      return Optional.of((Boolean) value(formula));
    } catch (Unknown e) {
      return Optional.empty();
    }
  }

  int integer(Expr expr) {
    return ((BigInteger) value(expr)).intValueExact();
  }

  Object value(Expr expr) {
    if (expr instanceof Expr.BooleanLiteral e) {
      return e.value();
    } else if (expr instanceof Expr.IntegerLiteral e) {
      return e.value();
    } else if (expr instanceof Expr.FloatLiteral e) {
      return e.value();
    } else if (expr instanceof Expr.StringLiteral e) {
      return e.value().intern();
    } else if (expr instanceof Expr.NullLiteral) {
      return null;
    } else if (expr instanceof Expr.NamedConstant e) {
      return value(e.value());
    } else if (expr instanceof Expr.This) {
      return inState(receiver);
    } else if (expr instanceof Expr.Parameter e) {
      return inState(arguments.get(e.index()));
    } else if (expr instanceof Expr.Result) {
      return result;
    } else if (expr instanceof Expr.Bound e) {
      return bound.get(e.variable());
    } else if (expr instanceof Expr.Old e) {
      Evaluator before = new Evaluator(world, receiver, arguments, result, true);
      before.bound.putAll(bound);
      return world.original(before.value(e.operand()));
    } else if (expr instanceof Expr.Conditional e) {
      return value((Boolean) value(e.condition()) ? e.whenTrue() : e.whenFalse());
    } else if (expr instanceof Expr.Unary e) {
      return unary(e);
    } else if (expr instanceof Expr.Binary e) {
      return binary(e);
    } else if (expr instanceof Expr.Cast e) {
      return cast(e);
    } else if (expr instanceof Expr.Quantified e) {
      return quantified(e, 0);
    } else if (expr instanceof Expr.Call e) {
      return call(e);
    }
    return ofObject(expr);
  }

  private Object ofObject(Expr expr) {
    if (expr instanceof Expr.Field e) {
      return field(e);
    } else if (expr instanceof Expr.Length e) {
      return BigInteger.valueOf(Array.getLength(value(e.array())));
    } else if (expr instanceof Expr.Element e) {
      return Values.fromJava(Array.get(value(e.array()), integer(e.index())), e.type());
    } else if (expr instanceof Expr.InstanceOf e) {
      return Values.load(e.tested()).isInstance(value(e.operand()));
    } else if (expr instanceof Expr.Concat e) {
      return e.parts().stream()
          .map(part -> String.valueOf(Values.toJava(value(part), part.type())))
          .collect(Collectors.joining());
    } else if (expr instanceof Expr.Fresh e) {
      Object object = value(e.operand());
      return object != null && !world.existed(object);
    } else if (expr instanceof Expr.TypeLiteral e) {
      return Values.load(e.value());
    } else if (expr instanceof Expr.TypeOf e) {
      return value(e.operand()).getClass();
    } else if (expr instanceof Expr.ElementType e) {
      return ((Class<?>) value(e.operand())).getComponentType();
    } else if (expr instanceof Expr.NonNullElements e) {
      return value(e.array()) instanceof Object[] all && !Arrays.asList(all).contains(null);
    }
    throw new AssertionError("not evaluated: " + expr);
  }

  private Object inState(Object value) {
    return inOldState ? world.twin(value) : value;
  }

  private Object field(Expr.Field read) {
    if (read.receiver() != null) {
      throw new Unknown();
    }
    try {
      Class<?> owner = Values.load(Type.ofInternalName(read.field().owner()));
      return Values.fromJava(owner.getField(read.field().name()).get(null), read.type());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(read.toString(), e);
    }
  }

  private Object unary(Expr.Unary unary) {
    Object operand = value(unary.operand());
    return switch (unary.operator()) {
      case NOT -> !(Boolean) operand;
      case NEGATE ->
          Values.convert(
              Values.apply(BinaryOperator.SUBTRACT, BigInteger.ZERO, (Number) operand),
              unary.type());
      case COMPLEMENT -> ((BigInteger) operand).not();
    };
  }

  private Object binary(Expr.Binary binary) {
    BinaryOperator operator = binary.operator();
    if (operator == BinaryOperator.AND
        || operator == BinaryOperator.OR
        || operator == BinaryOperator.IMPLIES) {
      return connective(binary);
    }
    Object left = value(binary.left());
    Object right = value(binary.right());
    if (operator == BinaryOperator.SUBTYPE) {
      return ((Class<?>) right).isAssignableFrom((Class<?>) left);
    }
    if (!binary.left().type().isReference()
        && left instanceof Number a
        && right instanceof Number b) {
      return Values.convert(Values.apply(operator, a, b), binary.type());
    }
    boolean same =
        binary.left().type().isReference() ? Models.same(left, right) : left.equals(right);
    return same == (operator == BinaryOperator.EQUAL || operator == BinaryOperator.EQUIVALENT);
  }

  private boolean connective(Expr.Binary binary) {
    boolean decided = binary.operator() != BinaryOperator.AND;
    Optional<Boolean> left = test(binary.left());
    if (left.isPresent()) {
      boolean decides = left.get() == (binary.operator() == BinaryOperator.OR);
      return decides ? decided : (Boolean) value(binary.right());
    }
    try {
      if (value(binary.right()).equals(decided)) {
        return decided;
      }
    } catch (RuntimeException perhapsGuardedByTheLeft) {
      throw new Unknown();
    }
    throw new Unknown();
  }

  private Object cast(Expr.Cast cast) {
    Object operand = value(cast.operand());
    if (cast.type().isReference()) {
      return Values.load(cast.type()).cast(operand);
    }
    Object converted = Values.convert(operand, cast.type());
    if (cast.kind() == Expr.CastKind.FITS && !converted.equals(operand)) {
      throw new ArithmeticException(operand + " does not fit");
    }
    return converted;
  }

  private boolean quantified(Expr.Quantified formula, int variable) {
    boolean all = formula.quantifier() == Expr.Quantifier.FORALL;
    if (variable == formula.variables().size()) {
      return (Boolean) value(formula.range()) ? (Boolean) value(formula.body()) : all;
    }
    for (Object value : domain(formula.variables().get(variable).type())) {
      bound.put(formula.variables().get(variable), value);
      if (quantified(formula, variable + 1) != all) {
        return !all;
      }
    }
    return all;
  }

  /** An unbounded variable stands for a key. */
  private static List<?> domain(Type type) {
    Stream<Object> elements = Samples.ELEMENTS.stream().flatMap(List::stream);
    if (type == Type.Primitive.BIGINT) {
      return elements.filter(Models::stable).map(Models.Key::new).toList();
    }
    return type.isReference()
        ? elements.toList()
        : IntStream.rangeClosed(-1, LONGEST).mapToObj(BigInteger::valueOf).toList();
  }

  private Object call(Expr.Call call) {
    Object target = call.receiver() == null ? null : Objects.requireNonNull(value(call.receiver()));
    List<Object> values = call.arguments().stream().map(this::value).toList();
    Signature signature = call.method().signature();
    Optional<ClassSpec.ModelMethod> model = world.contracts().modelMethod(call.method());
    if (model.isPresent()) {
      return model(model.get(), target, values);
    }
    List<Type> types = signature.parameterTypes();
    Object[] actual = new Object[values.size()];
    Arrays.setAll(actual, i -> Values.toJava(values.get(i), types.get(i)));
    try {
      Method method = (Method) world.contracts().executable(call.method());
      return Values.fromJava(method.invoke(target, actual), call.type());
    } catch (InvocationTargetException threw) {
      // A pure call that throws has no value, and the verifier assumes nothing of it.
      throw new Unknown();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(signature.toString(), e);
    }
  }

  /** The value of a model method: by its hook, or else by the equation that defines it. */
  Object model(ClassSpec.ModelMethod method, Object target, List<Object> values) {
    Optional<Expr> definition = Contracts.definition(method);
    if (definition.isPresent()) {
      return new Evaluator(world, target, values, null, false).value(definition.get());
    }
    Object value = new Models(world).value(method.signature().name(), target, values);
    return value instanceof Models.Key
        ? value
        : Values.fromJava(value, method.signature().returnType());
  }
}
