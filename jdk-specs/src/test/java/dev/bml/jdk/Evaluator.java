package dev.bml.jdk;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.ExprVisitor;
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
final class Evaluator implements ExprVisitor<Object> {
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

  /** Whether the precondition of a case is seen to hold. */
  boolean meets(SpecCase specCase) {
    return specCase.premises().stream()
        .filter(premise -> premise.variable() == null)
        .allMatch(premise -> entering(specCase).test(premise.clause().expr()).orElse(false));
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
    return expr.accept(this);
  }

  @Override
  public Object visit(Expr.BooleanLiteral e) {
    return e.value();
  }

  @Override
  public Object visit(Expr.IntegerLiteral e) {
    return e.value();
  }

  @Override
  public Object visit(Expr.FloatLiteral e) {
    return e.value();
  }

  @Override
  public Object visit(Expr.StringLiteral e) {
    return e.value().intern();
  }

  @Override
  public Object visit(Expr.NullLiteral e) {
    return null;
  }

  @Override
  public Object visit(Expr.ClassLiteral e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.TypeLiteral e) {
    return Values.load(e.value());
  }

  @Override
  public Object visit(Expr.NamedConstant e) {
    return value(e.value());
  }

  @Override
  public Object visit(Expr.This e) {
    return inState(receiver);
  }

  @Override
  public Object visit(Expr.Parameter e) {
    return inState(arguments.get(e.index()));
  }

  @Override
  public Object visit(Expr.Local e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.Ghost e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.Bound e) {
    return bound.get(e.variable());
  }

  @Override
  public Object visit(Expr.Result e) {
    return result;
  }

  @Override
  public Object visit(Expr.Thrown e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.Stack e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.StackSize e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.Count e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.Field e) {
    return field(e);
  }

  @Override
  public Object visit(Expr.Length e) {
    return BigInteger.valueOf(Array.getLength(value(e.array())));
  }

  @Override
  public Object visit(Expr.Element e) {
    return Values.fromJava(Array.get(value(e.array()), integer(e.index())), e.type());
  }

  @Override
  public Object visit(Expr.Unary e) {
    return new Operators(this).unary(e);
  }

  @Override
  public Object visit(Expr.Binary e) {
    return new Operators(this).binary(e);
  }

  @Override
  public Object visit(Expr.Conditional e) {
    return value((Boolean) value(e.condition()) ? e.whenTrue() : e.whenFalse());
  }

  @Override
  public Object visit(Expr.Cast e) {
    return new Operators(this).cast(e);
  }

  @Override
  public Object visit(Expr.InstanceOf e) {
    return Values.load(e.tested()).isInstance(value(e.operand()));
  }

  @Override
  public Object visit(Expr.Concat e) {
    return e.parts().stream()
        .map(part -> String.valueOf(Values.toJava(value(part), part.type())))
        .collect(Collectors.joining());
  }

  @Override
  public Object visit(Expr.Call e) {
    return call(e);
  }

  @Override
  public Object visit(Expr.New e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.ArrayLiteral e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.NewArray e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.Old e) {
    Evaluator before = new Evaluator(world, receiver, arguments, result, true);
    before.bound.putAll(bound);
    return world.original(before.value(e.operand()));
  }

  @Override
  public Object visit(Expr.AtLoopEntry e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.Quantified e) {
    return quantified(e, 0);
  }

  @Override
  public Object visit(Expr.Let e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.Fresh e) {
    Object object = value(e.operand());
    return object != null && !world.existed(object);
  }

  @Override
  public Object visit(Expr.TypeOf e) {
    return value(e.operand()).getClass();
  }

  @Override
  public Object visit(Expr.ElementType e) {
    return ((Class<?>) value(e.operand())).getComponentType();
  }

  @Override
  public Object visit(Expr.NonNullElements e) {
    return value(e.array()) instanceof Object[] all && !Arrays.asList(all).contains(null);
  }

  @Override
  public Object visit(Expr.NotModified e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.InvariantFor e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.Unmodelled e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.Locations e) {
    throw notEvaluated(e);
  }

  @Override
  public Object visit(Expr.AtLabel e) {
    throw notEvaluated(e);
  }

  /** The contracts of the JDK only compare the sequences of arrays. */
  @Override
  public Object visit(Expr.Operation e) {
    List<Object> operands = e.operands().stream().map(operand -> operand.accept(this)).toList();
    return switch (e.operator()) {
      case OF_ARRAY ->
          IntStream.range(0, Array.getLength(operands.get(0)))
              .mapToObj(i -> Array.get(operands.get(0), i))
              .toList();
      case PERMUTATION -> counts(operands.get(0)).equals(counts(operands.get(1)));
      default -> throw notEvaluated(e);
    };
  }

  private static Map<Object, Long> counts(Object sequence) {
    return ((List<?>) sequence)
        .stream().collect(Collectors.groupingBy(element -> element, Collectors.counting()));
  }

  /** No contract of the JDK uses such a node. The first that does must fail, not pass unchecked. */
  private static AssertionError notEvaluated(Expr expr) {
    return new AssertionError("not evaluated: " + expr);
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
