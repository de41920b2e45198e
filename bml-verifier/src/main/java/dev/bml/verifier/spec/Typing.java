package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.List;

/** What a value's declared type says about it. */
public final class Typing {
  private final Specs specs;

  Typing(Specs specs) {
    this.specs = specs;
  }

  /** The value is a number within its bounds, or null or an object of the type. */
  public Term hasType(Term value, Type type) {
    if (!Sorts.isObject(type)) {
      return Terms.typed(value);
    }
    return Terms.or(
        Terms.eq(value, NULL), type == Type.Primitive.NULL ? Terms.FALSE : Symbols.is(value, type));
  }

  public Term exists(Term value, State state) {
    return Arithmetic.lt(value, state.get(Heap.ALLOCATED));
  }

  /** Assumes that a value which code holds now has the type. */
  public void assume(Term value, Type type) {
    specs.out.assume(
        and(hasType(value, type), Sorts.isObject(type) ? exists(value, State.NOW) : Terms.TRUE));
  }

  /** A value of the type of which nothing else is known. */
  public Term any(String hint, Type type) {
    Term value = specs.out.any(hint, Sorts.of(type));
    if (Sorts.isObject(type)) {
      assume(value, type);
    }
    return value;
  }

  /** The formula that a value is non-null to so many levels, in the sense of {@link Nullity}. */
  public Term nonNull(Term value, Type type, int levels, Env env) {
    if (levels == 0 || !Sorts.isObject(type)) {
      return Terms.TRUE;
    }
    return and(Terms.ne(value, NULL), elementsNonNull(value, type, levels, env));
  }

  /** The same, for the levels below the value itself. */
  public Term elementsNonNull(Term array, Type type, int levels, Env env) {
    if (levels <= 1 || !(type instanceof Type.ArrayType known) || !known.element().isReference()) {
      return Terms.TRUE;
    }
    Term.Bound index = new Term.Bound("q" + env.level, Sort.Scalar.INT);
    Term element = specs.fields.element(array, known.element(), index, env.state);
    return Terms.forall(
        List.of(index),
        implies(
            Arithmetic.within(Terms.ZERO, index, Symbols.LENGTH.apply(array)),
            nonNull(element, known.element(), levels - 1, env.with(inner -> inner.level++))));
  }
}
