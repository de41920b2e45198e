package dev.bml.jdk;

import dev.bml.attributes.Type;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Makes the inputs of one call. The same seed makes the same inputs again. */
final class Inputs {
  private final World world;
  private final SplittableRandom random;
  private final boolean largeNumbers;
  private final List<Object> elements;
  private final List<Object> made = new ArrayList<>();

  Inputs(World world, long seed, boolean largeNumbers) {
    this.world = world;
    this.random = new SplittableRandom(seed);
    this.largeNumbers = largeNumbers;
    this.elements = world.elements();
  }

  /** Every object that was handed out or lies behind one that was, in order. */
  List<Object> made() {
    return made;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T keep(T object) {
    made.add(object);
    return object;
  }

  Object element() {
    return pick(elements);
  }

  Object argument(Class<?> type, boolean nullable) {
    if (type.isPrimitive()) {
      return primitive(type);
    }
    if (nullable && below(6) == 0) {
      return null;
    }
    List<Object> aliases = made.stream().filter(type::isInstance).toList();
    if (!aliases.isEmpty() && below(8) == 0 && type != Object.class) {
      return pick(aliases);
    }
    if (type == Object.class) {
      return keep(element());
    }
    return type.isInterface() && type.isAnnotationPresent(FunctionalInterface.class)
        ? keep(function(type, Object.class))
        : object(type);
  }

  /** An argument whose declared type, if it is a function, may also bound its results. */
  Object argument(Parameter parameter, Class<?> type, boolean nullable) {
    Class<?> result = Functions.resultOf(parameter.getParameterizedType());
    return result == Object.class ? argument(type, nullable) : keep(function(type, result));
  }

  /** An instance of the type; {@link Unknown} if none can be made. */
  Object object(Class<?> type) {
    if (type.isArray()) {
      return keep(array(type.getComponentType()));
    }
    if (type == Comparable.class || type == Enum.class) {
      Object element = element();
      return keep(type.isInstance(element) ? element : Samples.ELEMENTS.get(4).get(0));
    }
    if (type.isAnnotationPresent(FunctionalInterface.class)) {
      return keep(function(type, Object.class));
    }
    List<Supplier<?>> choices = new ArrayList<>();
    for (List<Object> samples : List.of(Samples.STRINGS, Samples.OTHERS)) {
      List<Object> fitting = samples.stream().filter(type::isInstance).toList();
      if (!fitting.isEmpty()) {
        choices.add(() -> pick(fitting));
      }
    }
    for (Maker maker : new Makers(this, world).all()) {
      if (type.isAssignableFrom(maker.type())) {
        choices.add(maker.make());
      }
    }
    if (choices.isEmpty()) {
      throw new Unknown();
    }
    return keep(pick(choices).get());
  }

  /** A way to make mutable objects of a type. */
  record Maker(Class<?> type, Supplier<?> make) {}

  private Object primitive(Class<?> type) {
    if (type == boolean.class) {
      return random.nextBoolean();
    } else if (type == char.class) {
      return Samples.CHARACTERS.charAt(below(Samples.CHARACTERS.length()));
    } else if (type == double.class) {
      return pick(Samples.REALS);
    } else if (type == float.class) {
      return pick(Samples.REALS).floatValue();
    }
    long number = largeNumbers && below(2) == 0 ? pick(Samples.LARGE) : below(7) - 1;
    return Values.toJava(number, Type.ofDescriptor(type.descriptorString()));
  }

  Object array(Class<?> component) {
    Object array = Array.newInstance(component, below(5));
    for (int i = 0; i < Array.getLength(array); i++) {
      Array.set(array, i, argument(component, true));
    }
    return array;
  }

  /** A function without effects, whose result depends on the text of its arguments. */
  private Object function(Class<?> type, Class<?> result) {
    List<Object> named = Functions.named(type, result);
    if (!named.isEmpty() && below(3) == 0) {
      return pick(named);
    } else if (type == Comparator.class && element() instanceof Comparable && below(3) == 0) {
      return pick(Functions.ORDERS);
    }
    List<Object> results =
        result.isInstance(element())
            ? elements
            : List.of(
                Map.class.isAssignableFrom(result) ? new ConcurrentHashMap<>() : object(result));
    int salt = below(64);
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
          }
          int hash = (Arrays.toString(arguments).hashCode() >>> 3) + salt;
          return switch (method.getName()) {
            case "toString" -> type.getSimpleName();
            case "equals" -> proxy == arguments[0];
            case "hashCode", "applyAsInt", "getAsInt" -> hash % 5;
            case "compare" ->
                String.valueOf(arguments[0]).length() - String.valueOf(arguments[1]).length();
            case "adjustInto" -> arguments[0];
            case "test" -> hash % 2 == 0;
            case "applyAsLong", "getAsLong" -> hash % 5L;
            case "applyAsDouble", "getAsDouble" -> hash % 5.0;
            default -> hash % 4 == 0 ? null : results.get(hash % results.size());
          };
        });
  }
}
