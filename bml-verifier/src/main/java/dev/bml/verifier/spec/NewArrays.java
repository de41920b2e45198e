package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.ZERO;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What holds of an array that has just been made, in code or in a specification. */
public final class NewArrays {

  private final Emitter out;
  private final Heap heap;
  private final NewObjects newObjects;
  private final Typing typing;

  NewArrays(Emitter out, Heap heap, NewObjects newObjects, Typing typing) {
    this.out = out;
    this.heap = heap;
    this.newObjects = newObjects;
    this.typing = typing;
  }

  Value evaluate(Expr expr, List<Value> operands, Env env) {
    Type.ArrayType type = (Type.ArrayType) expr.type();
    List<Term> terms = operands.stream().map(Value::term).toList();
    Term array =
        newObjects.newObject(expr.getClass().getSimpleName() + type.descriptor(), terms, env);
    out.assume(Reason.JML_OPERATOR, Symbols.isExactly(array, type));
    if (expr instanceof Expr.NewArray) {
      Term sized =
          and(
              terms.stream()
                  .map(length -> Arithmetic.inRange(Sort.Scalar.NATURAL, length))
                  .toList());
      out.assume(
          Reason.JML_OPERATOR,
          Terms.implies(sized, blank(array, type, terms, env.state, null, env.level)));
      return new Value(array, type, sized);
    }
    Term row = heap.row(env.state, type.element(), array);
    out.assume(Reason.JML_OPERATOR, eq(Symbols.LENGTH.apply(array), Terms.integer(terms.size())));
    Term fit =
        and(
            terms.stream()
                .map(
                    term ->
                        term.sort().isInteger() && !type.element().isReference()
                            ? Arithmetic.inRange(Sorts.of(type.element()), term)
                            : Sorts.isObject(type.element())
                                ? typing.hasType(term, type.element())
                                : Terms.TRUE)
                .toList());
    IntStream.range(0, terms.size())
        .forEach(
            i ->
                out.assume(
                    Reason.JML_OPERATOR,
                    Terms.implies(fit, eq(Terms.select(row, Terms.integer(i)), terms.get(i)))));
    return new Value(array, type);
  }

  /**
   * The formula that an array has the given lengths, rows of its own below {@code limit}, and
   * default values.
   */
  public Term blank(
      Term array,
      Type.ArrayType type,
      List<Term> lengths,
      State state,
      @Nullable Term limit,
      int level) {
    Term row = heap.row(state, type.element(), array);
    Term sized = eq(Symbols.LENGTH.apply(array), lengths.get(0));
    if (lengths.size() == 1) {
      return and(sized, eq(row, Terms.zero(row.sort())));
    }
    Term.Bound index = new Term.Bound("q" + level, Sort.Scalar.INT);
    Term inner = Terms.select(row, index);
    Term each =
        and(
            Arithmetic.lt(array, inner),
            limit == null ? Terms.TRUE : Arithmetic.lt(inner, limit),
            Symbols.isExactly(inner, type.element()),
            eq(Symbols.OWNER.apply(inner), array),
            eq(Symbols.POSITION.apply(inner), index),
            blank(
                inner,
                (Type.ArrayType) type.element(),
                lengths.subList(1, lengths.size()),
                state,
                limit,
                level + 1));
    return and(
        sized,
        Terms.forall(
            List.of(index), Terms.implies(Arithmetic.within(ZERO, index, lengths.get(0)), each)));
  }

  /** The formula that an array is a copy of another. */
  public Term copy(Term copy, Term original, Type element, State state) {
    return and(
        eq(Symbols.TYPE_OF.apply(copy), Symbols.TYPE_OF.apply(original)),
        eq(Symbols.LENGTH.apply(copy), Symbols.LENGTH.apply(original)),
        eq(heap.row(state, element, copy), heap.row(state, element, original)));
  }

  /** The formula that an array holds the constants of an enum. */
  public Term constants(Term array, ClassInfo type, State state) {
    Term row = heap.row(state, type.type(), array);
    int count = type.enumConstants().size();
    return and(
        Symbols.isExactly(array, new Type.ArrayType(type.type())),
        eq(Symbols.LENGTH.apply(array), Terms.integer(count)),
        and(
            IntStream.range(0, count)
                .mapToObj(
                    i ->
                        eq(
                            Terms.select(row, Terms.integer(i)),
                            Symbols.enumConstant(type.type(), i)))
                .toList()));
  }
}
