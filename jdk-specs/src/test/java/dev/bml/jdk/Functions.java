package dev.bml.jdk;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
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

  private Functions() {}

  static boolean isHarmless(Object function) {
    return Proxy.isProxyClass(function.getClass()) || givesObject(function);
  }

  static boolean givesObject(Object function) {
    return NAMED.contains(function);
  }

  /** A sum throws if it is given anything but its numbers. */
  static boolean returns(Object function) {
    return isHarmless(function) && !adds(function);
  }

  static boolean givesNew(Object function) {
    return CONSTRUCTORS.contains(function);
  }

  static boolean adds(Object function) {
    return SUMS.contains(function);
  }
}
