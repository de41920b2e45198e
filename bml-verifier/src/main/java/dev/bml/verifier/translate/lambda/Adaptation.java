package dev.bml.verifier.translate.lambda;

import dev.bml.attributes.Type;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.Objects;

/** The conversions between a lambda's interface and its body. */
public final class Adaptation {

  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Checks checks;
  private final Typing typing;

  public Adaptation(Hierarchy hierarchy, Emitter out, Checks checks, Typing typing) {
    this.hierarchy = hierarchy;
    this.out = out;
    this.checks = checks;
    this.typing = typing;
  }

  /**
   * The conversions that LambdaMetafactory puts in: boxing, unboxing, widening and erasure's casts.
   */
  Value adapt(Site site, Value value, Type to) {

    Type from = value.type();
    if (from.isReference() && to.isReference()) {
      out.assume(Reason.GENERIC_TYPES, typing.hasType(value.term(), to));
      return hierarchy.isSubtype(from, to) ? value : new Value(value.term(), to);
    } else if (to.isReference()) {
      Type.ClassType box = JavaLang.boxOf(from);
      Term boxed = typing.any(Reason.INSTRUCTION, "box", box);
      out.assume(
          Reason.INSTRUCTION,
          Terms.and(
              Terms.ne(boxed, Terms.NULL),
              Terms.eq(Symbols.unbox(from).apply(Symbols.KEY.apply(boxed)), value.term())));
      return new Value(boxed, box);
    } else if (from.isReference()) {
      checks.notNull(site, value.term(), () -> "a value that is unboxed");
      Type primitive = Objects.requireNonNullElse(JavaLang.unboxed(from), to);
      return adapt(
          site,
          new Value(Symbols.unbox(primitive).apply(Symbols.KEY.apply(value.term())), primitive),
          to);
    }
    return new Value(
        out.keep(from.equals(to) ? value.term() : Arithmetic.convert(Sorts.of(to), value.term())),
        to);
  }
}
