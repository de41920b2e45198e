package dev.bml.verifier.jvm;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.Quantifier;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Evaluates the clauses of one call, as far as they speak of primitives, arrays, fields and
 * getters.
 */
final class Interpreter {
  private static final int LOWEST = -2;
  private static final int HIGHEST = 32;

  private final Object receiver;
  private final Object[] arguments;
  private final IdentityHashMap<Object, Map<String, Object>> oldFields = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Object> oldArrays = new IdentityHashMap<>();
  private final Map<Variable, Object> bound = new HashMap<>();

  private boolean old;

  /** The clause has no value, as after a division by zero. */
  static final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The clause needs more than this interpreter can do. */
  static final class Beyond extends RuntimeException {
    private static final long serialVersionUID = 1;

    Beyond(String what) {
      super(what);
    }
  }

  /** Made before the call, so that it can keep the old contents of arrays. */
  Interpreter(Object receiver, Object[] arguments) {
    this.receiver = receiver;
    this.arguments = arguments;
    remember(receiver);
    Arrays.stream(arguments).forEach(this::remember);
  }

  private void remember(Object value) {
    if (value != null && value.getClass().isArray() && !oldArrays.containsKey(value)) {
      int length = Array.getLength(value);
      Object copy = Array.newInstance(value.getClass().getComponentType(), length);
      System.arraycopy(value, 0, copy, 0, length);
      oldArrays.put(value, copy);
      if (value instanceof Object[] rows) {
        Arrays.stream(rows).forEach(this::remember);
      }
    } else if (value != null && !oldFields.containsKey(value)) {
      Map<String, Object> fields = fields(value);
      oldFields.put(value, fields);
      fields.values().forEach(this::remember);
    }
  }

  private static Map<String, Object> fields(Object object) {
    Map<String, Object> values = new HashMap<>();
    for (Class<?> owner = object.getClass();
        owner.getClassLoader() instanceof Sandbox;
        owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        field.setAccessible(true);
        try {
          values.put(owner.getName().replace('.', '/') + "." + field.getName(), field.get(object));
        } catch (IllegalAccessException e) {
          throw new Beyond(e.toString());
        }
      }
    }
    return values;
  }

  private Object field(Expr.Field read) {
    Object object = read.receiver() == null ? receiver : value(read.receiver());
    if (object == null) {
      throw read.receiver() == null ? new Beyond("a static field") : new Undefined();
    }
    Map<String, Object> fields =
        old && oldFields.containsKey(object) ? oldFields.get(object) : fields(object);
    String name = read.field().owner() + "." + read.field().name();
    if (!fields.containsKey(name)) {
      throw new Beyond("a field that only specifications or other classes have");
    }
    return read.type().isReference() ? fields.get(name) : Operators.lift(fields.get(name));
  }

  /** A method that the JVM has, on a receiver in the present state. */
  private Object call(Expr.Call call) {
    Object object = value(call.receiver());
    if (object == null) {
      throw new Undefined();
    }
    try {
      ClassLoader loader = object.getClass().getClassLoader();
      MethodType type =
          MethodType.fromMethodDescriptorString(call.method().signature().descriptor(), loader);
      Method method =
          Class.forName(call.method().owner().replace('/', '.'), false, loader)
              .getMethod(call.method().signature().name(), type.parameterArray());
      Object[] passed = call.arguments().stream().map(this::value).toArray();
      for (int i = 0; i < passed.length; i++) {
        if (passed[i] instanceof BigInteger number) {
          passed[i] = Primitive.of(type.parameterType(i)).box(number);
        }
      }
      method.trySetAccessible();
      Object result = method.invoke(object, passed);
      return call.type().isReference() ? result : Operators.lift(result);
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw e instanceof Undefined undefined ? undefined : new Beyond("a call that cannot be made");
    }
  }

  void bind(Variable variable, Object value) {
    bound.put(variable, value);
  }

  boolean holds(Expr formula) {
    return (Boolean) value(formula);
  }

  /** Whether the call has changed an element of an array that none of the locations covers. */
  boolean wroteOutside(List<Location> locations) {
    return oldArrays.keySet().stream()
        .anyMatch(
            array ->
                IntStream.range(0, Array.getLength(array))
                    .filter(
                        i ->
                            !Objects.equals(
                                Array.get(array, i), Array.get(oldArrays.get(array), i)))
                    .anyMatch(i -> locations.stream().noneMatch(each -> covers(each, array, i))));
  }

  private boolean covers(Location location, Object array, int index) {
    if (!(location instanceof Location.Elements range)) {
      return location instanceof Location.Everything;
    }
    BigInteger at = BigInteger.valueOf(index);
    return before(range.array()) == array
        && (range.from() == null || at.compareTo((BigInteger) before(range.from())) >= 0)
        && (range.to() == null || at.compareTo((BigInteger) before(range.to())) <= 0);
  }

  Object value(Expr expr) {
    if (expr instanceof Expr.BooleanLiteral literal) {
      return literal.value();
    } else if (expr instanceof Expr.IntegerLiteral literal) {
      return literal.value();
    } else if (expr instanceof Expr.FloatLiteral literal) {
      return Operators.convert(literal.value(), literal.type());
    } else if (expr instanceof Expr.NullLiteral) {
      return null;
    } else if (expr instanceof Expr.NamedConstant constant) {
      return value(constant.value());
    } else if (expr instanceof Expr.Parameter parameter) {
      return parameter.type().isReference()
          ? arguments[parameter.index()]
          : Operators.lift(arguments[parameter.index()]);
    } else if (expr instanceof Expr.Call call && call.receiver() != null && !old) {
      return call(call);
    } else if (expr instanceof Expr.This) {
      return receiver;
    } else if (expr instanceof Expr.Field read) {
      return field(read);

    } else if (expr instanceof Expr.Bound variable) {
      return bound.get(variable.variable());
    } else if (expr instanceof Expr.Old past) {
      return before(past.operand());
    } else if (expr instanceof Expr.Length length) {
      return BigInteger.valueOf(Array.getLength(array(length.array())));
    } else if (expr instanceof Expr.Element element) {
      return element(array(element.array()), (BigInteger) value(element.index()));
    } else if (expr instanceof Expr.Fresh fresh) {
      Object object = value(fresh.operand());
      return object != null && !oldArrays.containsKey(object) && !oldFields.containsKey(object);
    } else if (expr instanceof Expr.Conditional choice) {
      return value(holds(choice.condition()) ? choice.whenTrue() : choice.whenFalse());
    } else if (expr instanceof Expr.Let let) {
      bind(let.variable(), value(let.value()));
      return value(let.body());
    } else if (expr instanceof Expr.Cast cast) {
      return cast(cast);
    } else if (expr instanceof Expr.Unary unary) {
      return unary(unary, value(unary.operand()));
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.Quantified quantified) {
      List<Object> values = new ArrayList<>();
      collect(quantified, 0, false, values);
      return fold(quantified.quantifier(), values);
    }
    throw new Beyond(expr.getClass().getSimpleName());
  }

  private Object before(Expr expr) {
    boolean was = old;
    old = true;
    try {
      return value(expr);
    } finally {
      old = was;
    }
  }

  private Object array(Expr expr) {
    Object array = value(expr);
    if (array == null) {
      throw new Undefined();
    }
    return old ? oldArrays.getOrDefault(array, array) : array;
  }

  private static Object element(Object array, BigInteger index) {
    if (index.signum() < 0 || index.compareTo(BigInteger.valueOf(Array.getLength(array))) >= 0) {
      throw new Undefined();
    }
    return Operators.lift(Array.get(array, index.intValue()));
  }

  private Object cast(Expr.Cast cast) {
    Object operand = value(cast.operand());
    Object converted = Operators.convert(operand, cast.type());
    if (cast.kind() == Expr.CastKind.FITS && !converted.equals(operand)) {
      throw new Undefined();
    }
    return converted;
  }

  private static Object unary(Expr.Unary unary, Object operand) {
    Object exact =
        switch (unary.operator()) {
          case NOT -> !(Boolean) operand;
          case COMPLEMENT -> ((BigInteger) operand).not();
          case NEGATE ->
              operand instanceof BigInteger integer
                  ? integer.negate()
                  : Double.valueOf(-((Number) operand).doubleValue());
        };
    return Operators.convert(exact, unary.type());
  }

  private Object binary(Expr.Binary binary) {
    Expr left = binary.left();
    Expr right = binary.right();
    return switch (binary.operator()) {
      case AND -> holds(left) && holds(right);
      case OR -> holds(left) || holds(right);
      case IMPLIES -> !holds(left) || holds(right);
      case FOLLOWS -> holds(left) || !holds(right);
      default -> Operators.apply(binary.operator(), value(left), value(right), binary.type());
    };
  }

  /** Tries a window of integers, and gives up on a range that reaches the window's edge. */
  private void collect(Expr.Quantified quantified, int next, boolean atEdge, List<Object> values) {
    if (next < quantified.variables().size()) {
      Variable variable = quantified.variables().get(next);
      if (variable.type() != Type.Primitive.INT) {
        throw new Beyond("a quantifier over " + variable.type().sourceName());
      }
      for (int i = LOWEST; i <= HIGHEST; i++) {
        bind(variable, BigInteger.valueOf(i));
        collect(quantified, next + 1, atEdge || i == LOWEST || i == HIGHEST, values);
      }
    } else if (holds(quantified.range())) {
      if (atEdge) {
        throw new Beyond("a wide range");
      }
      values.add(value(quantified.body()));
    }
  }

  private static Object fold(Quantifier quantifier, List<Object> values) {
    Stream<BigInteger> integers = values.stream().map(BigInteger.class::cast);
    return switch (quantifier) {
      case FORALL -> !values.contains(false);
      case EXISTS -> values.contains(true);
      case NUM_OF -> BigInteger.valueOf(Collections.frequency(values, true));
      case SUM -> integers.reduce(BigInteger.ZERO, BigInteger::add);
      case PRODUCT -> integers.reduce(BigInteger.ONE, BigInteger::multiply);
      case MIN -> integers.reduce(BigInteger::min).orElseThrow(() -> new Beyond("no minimum"));
      case MAX -> integers.reduce(BigInteger::max).orElseThrow(() -> new Beyond("no maximum"));
      case SEQ_DEF, INFINITE_UNION -> throw new Beyond("a sequence or a set of locations");
    };
  }
}
