package dev.bml.jdk;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The functions that the model tells apart. Any other is a proxy, which may return null. */
final class Functions {
  private static final List<Object> SUMS =
      List.of((BinaryOperator<Integer>) Integer::sum, (BinaryOperator<Long>) Long::sum);
  private static final List<Object> CONSTRUCTORS =
      List.of((IntFunction<Object[]>) Object[]::new, (Supplier<Object>) ArrayList::new);

  static final List<Object> NAMED =
      Stream.of(SUMS, CONSTRUCTORS, List.<Object>of((UnaryOperator<Object>) String::valueOf))
          .flatMap(List::stream)
          .toList();

  /** The first throws if it is given null, and the second does not. */
  static final List<Comparator<String>> ORDERS =
      List.of(Comparator.naturalOrder(), Comparator.nullsFirst(Comparator.naturalOrder()));

  private Functions() {}

  /** Those of the type whose results fit. */
  static List<Object> named(Class<?> type, Class<?> result) {
    return NAMED.stream()
        .filter(type::isInstance)
        .filter(
            function ->
                result == Object.class
                    || (function instanceof IntFunction && result == Object[].class)
                    || (function instanceof Supplier && result.isAssignableFrom(ArrayList.class)))
        .toList();
  }

  /** The bound of a function's results; Object for any other type. */
  static Class<?> resultOf(Type type) {
    return type instanceof ParameterizedType function
            && List.of(
                    Function.class,
                    Supplier.class,
                    IntFunction.class,
                    LongFunction.class,
                    DoubleFunction.class)
                .contains(function.getRawType())
        ? erasure(function.getActualTypeArguments()[function.getActualTypeArguments().length - 1])
        : Object.class;
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof WildcardType wildcard) {
      return erasure(wildcard.getUpperBounds()[0]);
    } else if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    } else if (type instanceof ParameterizedType generic) {
      return erasure(generic.getRawType());
    }
    return type instanceof GenericArrayType ? Object[].class : (Class<?>) type;
  }

  static boolean isHarmless(Object function) {
    return Proxy.isProxyClass(function.getClass())
        || givesObject(function)
        || ORDERS.contains(function);
  }

  static boolean givesObject(Object function) {
    return NAMED.contains(function);
  }

  /** A sum throws if it is given anything but its numbers. */
  static boolean returns(Object function) {
    return isHarmless(function) && !adds(function) && !ORDERS.contains(function);
  }

  /** Whether the exception may be the function's own. */
  static boolean mayThrow(Object function, Throwable thrown) {
    return function != null
        && adds(function)
        && (thrown instanceof ClassCastException || thrown instanceof NullPointerException);
  }

  static boolean givesNew(Object function) {
    return CONSTRUCTORS.contains(function);
  }

  static boolean adds(Object function) {
    return SUMS.contains(function);
  }
}
