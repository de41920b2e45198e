package dev.bml.jdk;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Scanner;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.StringTokenizer;
import java.util.regex.Matcher;

/** The misuse that contracts leave out on purpose. Each is under "Assumptions" in docs/jdk.md. */
final class Assumed {
  private Assumed() {}

  /** The method is given by its owner and name, and the operands start with the receiver. */
  static boolean excludes(String method, Throwable thrown, List<Object> operands, World world) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof ArithmeticException) {
      return (method.startsWith("java/time/") && message.matches("(?i).*(overflow|exceeds).*"))
          || (message.equals("Rounding necessary") && operands.contains(RoundingMode.UNNECESSARY))
          || (message.equals("Division impossible") && operands.contains(MathContext.DECIMAL32));
    } else if (thrown instanceof ArrayStoreException) {
      return method.endsWith(".toArray");
    } else if (thrown instanceof NoSuchElementException) {
      return operands.get(0) instanceof Scanner
          || (operands.get(0) instanceof StringTokenizer && operands.size() > 1);
    } else if (thrown instanceof IndexOutOfBoundsException) {
      return method.endsWith(".offsetByCodePoints") || operands.get(0) instanceof Matcher;
    } else if (thrown instanceof NullPointerException) {
      return method.matches(
          "java/net/URI.toASCIIString|.*/Collectors.flatMapping|.*Entry.setValue");
    }
    return method.equals("java/util/Collections.reverseOrder") || cannotCompare(thrown, world);
  }

  /** Whether a collection in the natural order was asked about a value that has none. */
  static boolean cannotCompare(Throwable thrown, World world) {
    return thrown instanceof ClassCastException
        && !(world.elements().get(0) instanceof Comparable)
        && world.inputs().stream().anyMatch(Assumed::isSorted);
  }

  private static boolean isSorted(Object o) {
    return (o instanceof SortedSet<?> set && set.comparator() == null)
        || (o instanceof SortedMap<?, ?> map && map.comparator() == null)
        || (o instanceof PriorityQueue<?> queue && queue.comparator() == null);
  }
}
