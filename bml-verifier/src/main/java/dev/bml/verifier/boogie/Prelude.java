package dev.bml.verifier.boogie;

import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Interval;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Symbol;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The part of every program that does not depend on its classes. */
final class Prelude {
  /** The functions that the text below declares, with their sorts. */
  static final Set<Symbol> DECLARED =
      Set.of(Symbols.TYPE_OF, Symbols.SUBTYPE, Symbols.ELEMENT_TYPE, Symbols.LENGTH);

  private static final String TEXT =
      """
      // The heap model.
      // Objects are numbered in the order of their allocation, and null is 0. An instance field is a
      // map from objects, and the arrays of one element type share a map from objects and indexes.
      // What is known of the functions is assumed in each procedure, for the terms that it has.
      type Ref = int;
      type Token = int; // A type or an abstract state.
      function $typeOf(Ref): Token;
      function $subtype(Token, Token): bool;
      function $elementType(Token): Token;
      function $length(Ref): int;

      // Floating-point values are opaque, and their operators uninterpreted.
      type Float;
      type Double;

      // Java's division rounds towards zero.
      function {:inline} $div(a: int, b: int): int { if a >= 0 then a div b else -((-a) div b) }
      function {:inline} $rem(a: int, b: int): int { if a >= 0 then a mod b else -((-a) mod b) }
      function {:inline} $truncate(a: real): int { if a >= 0.0 then int(a) else -int(-a) }

      // Of a & b only bounds are known. The operators | and ^ are written in terms of it.
      function $and(int, int): int;
      axiom (forall a: int, b: int :: {$and(a, b)} $and(a, b) == $and(b, a)
        && (a == b ==> $and(a, b) == a)
        && (a >= 0 ==> 0 <= $and(a, b) && $and(a, b) <= a)
        && (a < 0 && b < 0 ==> a + b < $and(a, b) && $and(a, b) <= a));
      """;

  private Prelude() {}

  static String text() {
    StringBuilder out =
        new StringBuilder(TEXT)
            .append("\n// The ranges of Java's integers, and narrowing to them.\n");
    for (Scalar sort : Scalar.values()) {
      Interval range = sort.interval();
      if (range != null && sort.isBoundedNumber()) {
        out.append(
            String.format(
                Locale.ROOT,
                """
            function {:inline} $is%1$s(a: int): bool { %2$d <= a && a <= %3$d }
            function {:inline} $to%1$s(a: int): int { if $is%1$s(a) then a else (a + %5$d) mod %4$d - %5$d }
            """,
                name(sort),
                range.low(),
                range.high(),
                size(sort),
                range.low().negate()));
      }
    }
    return out.toString();
  }

  /** The number of values of a bounded sort. */
  static BigInteger size(Sort sort) {
    Interval range = Objects.requireNonNull(sort.interval());
    return range.high().subtract(range.low()).add(BigInteger.ONE);
  }

  /** Such as {@code Int}. */
  static String name(Sort scalar) {
    String name = ((Scalar) scalar).name();
    return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
  }

  static String type(Sort sort) {
    if (sort instanceof Sort.Mapping map) {
      return "[" + type(map.index()) + "]" + type(map.value());
    }
    return switch ((Scalar) sort) {
      case BOOL -> "bool";
      case REAL -> "real";
      case REF, TOKEN, FLOAT, DOUBLE -> name(sort);
      default -> "int";
    };
  }
}
