package dev.bml.verifier.spec;

import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.theory.Background;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The terms for objects that a clause makes, or that a pure method may make. Two equal terms of
 * this kind need not be one object.
 */
final class NewObjects {

  private final Emitter out;
  private final Background background;

  private final Set<String> allocating = new HashSet<>();

  NewObjects(Emitter out, Background background) {
    this.out = out;
    this.background = background;
  }

  /** Whether the term stands for a result that may be a new object each time. */
  boolean mayBeNew(Term term) {
    return term instanceof Term.App app
        && (app.op() == Op.ITE
            ? mayBeNew(app.arg(1)) || mayBeNew(app.arg(2))
            : allocating.contains(app.symbol()));
  }

  /** An object that a specification makes. It lies beyond all that are allocated. */
  Term newObject(String kind, List<Term> arguments, Env env) {
    List<Term> all =
        Stream.concat(arguments.stream(), Stream.of(env.state.get(Heap.VERSION))).toList();
    Term object =
        env.allocating
            ? out.any(Reason.JML_OPERATOR, "new", Sort.Scalar.REF)
            : apply(
                Reason.JML_OPERATOR,
                Gap.general("the verifier's model of objects that a clause makes"),
                kind,
                all,
                all.stream()
                    .map(term -> term.sort().isInteger() ? Sort.Scalar.INTEGER : term.sort())
                    .toList(),
                Sort.Scalar.REF,
                true);
    out.assume(Reason.JML_OPERATOR, Arithmetic.le(env.state.get(Heap.ALLOCATED), object));
    return object;
  }

  Term apply(
      Reason reason,
      Gap gap,
      String name,
      List<Term> arguments,
      List<Sort> sorts,
      Sort result,
      boolean allocates) {
    Symbol symbol = new Symbol(name + sorts, sorts, result);
    if (allocates) {
      allocating.add(symbol.name());
    }
    return background.uninterpreted(reason, gap, symbol, arguments);
  }

  /** Notes that a function may give a new object each time. */
  void mayAllocate(Term.App result) {
    allocating.add(result.symbol());
  }
}
