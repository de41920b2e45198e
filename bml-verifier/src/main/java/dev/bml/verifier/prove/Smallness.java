package dev.bml.verifier.prove;

import dev.bml.attributes.Type;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.smt.Features;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Constraints that keep a counterexample easy to read. */
final class Smallness {
  private static final int LIMIT = 9;

  private Smallness() {}

  static Stream<Watch> flatten(List<Watch> watches) {
    return watches.stream()
        .flatMap(watch -> Stream.concat(Stream.of(watch), flatten(watch.parts())));
  }

  static List<Term> ofSizes(List<Watch> inputs, int limit) {
    return flatten(inputs)
        .filter(watch -> !Values.isEnum(watch))
        .map(Watch::size)
        .filter(Objects::nonNull)
        .map(size -> Arithmetic.le(size, Terms.integer(limit)))
        .toList();
  }

  /** That the collections whose elements are not shown are empty. */
  static List<Term> ofUnlisted(List<Watch> inputs) {
    return flatten(inputs)
        .filter(watch -> watch.parts().isEmpty() && !Values.isEnum(watch))
        .flatMap(watch -> Stream.ofNullable(watch.size()))
        .map(size -> Terms.eq(size, Terms.ZERO))
        .toList();
  }

  /** For each number, array or string: that its numbers are small, and its characters letters. */
  static List<Term> ofValues(List<Watch> inputs) {
    return inputs.stream()
        .flatMap(
            watch ->
                watch.size() == null && watch.type().isReference()
                    ? ofValues(watch.parts()).stream()
                    : Stream.of(Terms.and(flatten(List.of(watch)).map(Smallness::small).toList())))
        .filter(term -> !term.equals(Terms.TRUE))
        .toList();
  }

  /**
   * Values to try for all floating-point inputs, or all lengths, at once: solvers take long to find
   * even these.
   */
  static List<List<Term>> trials(List<Watch> inputs, Features features) {
    List<Term> floats =
        flatten(inputs).map(Watch::term).filter(term -> term.sort().isFloat()).toList();
    List<Term> sizes =
        inputs.stream()
            .filter(watch -> watch.type() instanceof Type.ArrayType)
            .map(Watch::size)
            .filter(Objects::nonNull)
            .toList();
    if (features.nonlinear() && features.quantifiers() && !sizes.isEmpty()) {
      return Stream.of(1, 2)
          .map(length -> sizes.stream().map(size -> Terms.eq(size, Terms.integer(length))).toList())
          .toList();
    }
    return !features.floats() || floats.isEmpty()
        ? List.of()
        : Stream.of(0.0, 1.0, -1.0, Double.NaN, Double.POSITIVE_INFINITY)
            .map(
                value ->
                    floats.stream()
                        .map(input -> Terms.eq(input, new Term.Floating(value, input.sort())))
                        .toList())
            .toList();
  }

  /**
   * The formulas under some equations, with each left side replaced so that no solver has to search
   * for it.
   */
  static List<Term> given(List<Term> formulas, List<Term> equations) {
    Map<Term, Term> values = new HashMap<>();
    equations.stream()
        .filter(equation -> equation.is(Op.EQ))
        .map(Term.App.class::cast)
        .forEach(equation -> values.put(equation.arg(0), equation.arg(1)));
    return Stream.concat(
            formulas.stream().map(formula -> Terms.substitute(formula, values::get)),
            equations.stream())
        .toList();
  }

  private static Term small(Watch watch) {
    if (Values.isList(watch)) {
      return Terms.and(
          watch.parts().stream().map(part -> Terms.ne(part.term(), Terms.NULL)).toList());
    }
    boolean letter = watch.type() == Type.Primitive.CHAR;
    return !watch.type().isIntegral()
        ? Terms.TRUE
        : Terms.and(
            Arithmetic.le(Terms.integer(letter ? 'a' : -LIMIT), watch.term()),
            Arithmetic.le(watch.term(), Terms.integer(letter ? 'z' : LIMIT)));
  }
}
