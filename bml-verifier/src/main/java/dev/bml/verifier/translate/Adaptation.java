package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.spec.Value;
import java.util.Objects;

/** The conversions between a lambda's interface and its body. */
final class Adaptation {
  private Adaptation() {}

  /**
   * The conversions that LambdaMetafactory puts in: boxing, unboxing, widening and erasure's casts.
   */
  static Value adapt(Site site, Value value, Type to) {
    Translation t = site.t();
    Type from = value.type();
    if (from.isReference() && to.isReference()) {
      t.out.assume(t.specs.typing.hasType(value.term(), to));
      return t.hierarchy.isSubtype(from, to) ? value : new Value(value.term(), to);
    } else if (to.isReference()) {
      Type.ClassType box = Symbols.boxOf(from);
      Term boxed = t.specs.typing.any("box", box);
      t.out.assume(
          Terms.and(
              Terms.ne(boxed, Terms.NULL),
              Terms.eq(Symbols.unbox(from).apply(Symbols.KEY.apply(boxed)), value.term())));
      return new Value(boxed, box);
    } else if (from.isReference()) {
      site.notNull(value.term(), () -> "a value that is unboxed");
      Type primitive = Objects.requireNonNullElse(Symbols.unboxed(from), to);
      return adapt(
          site,
          new Value(Symbols.unbox(primitive).apply(Symbols.KEY.apply(value.term())), primitive),
          to);
    }
    return new Value(
        t.out.keep(from.equals(to) ? value.term() : Arithmetic.convert(Sorts.of(to), value.term())),
        to);
  }
}
