package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.verifier.effect.HeapUse;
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
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Nullity;
import dev.bml.verifier.theory.ValueTheory;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** What a value's declared type says about it. */
public final class Typing {

  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final ValueTheory values;

  Typing(Hierarchy hierarchy, Emitter out, Heap heap, ValueTheory values) {
    this.values = values;
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
  }

  /** The value is a number within its bounds, or null or an object of the type. */
  public Term hasType(Term value, Type type) {
    if (type instanceof Type.ValueType) {
      return ofContents(
          value,
          type,
          0,
          (element, declared) ->
              declared.isReference()
                  ? hasType(element, declared)
                  : declared == Type.Primitive.BOOLEAN
                      ? Arithmetic.inRange(Sort.Scalar.BIT, element)
                      : Arithmetic.inRange(Sorts.of(declared), element));
    } else if (!Sorts.isObject(type)) {
      return Terms.typed(value);
    }
    return Terms.or(
        Terms.eq(value, NULL), type == Type.Primitive.NULL ? Terms.FALSE : Symbols.is(value, type));
  }

  public Term exists(Term value, State state) {
    return Arithmetic.lt(value, state.get(Heap.ALLOCATED));
  }

  /** Lets the objects exist that the expression has made and put into a sequence, set or map. */
  public void admitNew(Expr expr, Term value, Type type) {
    if (type instanceof Type.ValueType
        && Exprs.contains(
            expr, part -> part.type().isReference() && HeapUse.of(part).mayAllocate())) {
      heap.grow();
      out.assume(Reason.JML_OPERATOR, holdsExisting(value, type, State.NOW));
    }
  }

  /** The formula that the objects in a value of any type exist. */
  public Term holdsExisting(Term value, Type type, State state) {
    return ofContents(
        value,
        type,
        0,
        (element, declared) -> Sorts.isObject(declared) ? exists(element, state) : Terms.TRUE);
  }

  /** A formula of all that a sequence, set or map holds at any depth, or of the value itself. */
  private Term ofContents(Term value, Type type, int depth, BiFunction<Term, Type, Term> formula) {
    if (!(type instanceof Type.ValueType known)) {
      return formula.apply(value, type);
    }
    Type.ValueType.Kind kind = known.kind();
    List<Type> arguments = known.arguments();
    List<Term.Bound> any =
        ValueTheory.variables(kind).stream()
            .map(each -> new Term.Bound("held " + each.name() + depth, each.sort()))
            .toList();
    Term first = any.get(0);
    return Terms.forall(
        any,
        switch (kind) {
          case SEQ ->
              implies(
                  Arithmetic.within(Terms.ZERO, first, values.size(kind, value)),
                  ofContents(
                      values.element(kind, value, first), arguments.get(0), depth + 1, formula));
          case SET ->
              implies(
                  values.has(kind, value, any),
                  ofContents(first, arguments.get(0), depth + 1, formula));
          case MAP ->
              implies(
                  values.has(kind, value, any),
                  and(
                      ofContents(first, arguments.get(0), depth + 1, formula),
                      ofContents(
                          values.element(kind, value, first),
                          arguments.get(1),
                          depth + 1,
                          formula)));
          case LOCSET ->
              implies(values.has(kind, value, any), formula.apply(first, Type.ClassType.OBJECT));
          case DATAGROUP -> Terms.TRUE;
        });
  }

  /** Assumes that a value which code holds now has the type. */
  public void assume(Term value, Type type) {
    out.assume(
        isInterface(type) ? Reason.VALID_BYTECODE : Reason.TYPE,
        and(hasType(value, type), holdsExisting(value, type, State.NOW)));
  }

  /** A value of the type of which nothing else is known. */
  public Term any(Reason reason, String hint, Type type) {
    Term value = out.any(reason, hint, Sorts.of(type));
    if (Sorts.isObject(type) || type instanceof Type.ValueType) {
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
    Term element = element(array, known.element(), index, env);
    return Terms.forall(
        List.of(index),
        implies(
            Arithmetic.within(Terms.ZERO, index, Symbols.LENGTH.apply(array)),
            nonNull(element, known.element(), levels - 1, env.with(inner -> inner.level++))));
  }

  /** The JVM's verifier does not check that a value implements an interface. */
  private boolean isInterface(Type type) {
    return hierarchy.known(type).filter(known -> known.is(Opcodes.ACC_INTERFACE)).isPresent();
  }

  public Term element(Term array, Type type, Term index, Env env) {
    State state = env.state;
    Term value = Terms.select(heap.row(state, type, array), index);
    if (out.isUnstated(List.of(value, type), 0)) {
      if (type.isReference()) {
        // The array's own type is a guard, since an undefined access may be one to an array of
        // another type.
        out.assume(
            Reason.TYPE,
            implies(Symbols.is(array, new Type.ArrayType(type)), hasType(value, type)));
        pointsToOlder(array, type, env, each -> Terms.select(heap.row(each, type, array), index));
      } else {
        out.assume(Reason.TYPE, Terms.typed(value));
      }
    }
    return value;
  }

  /**
   * In each heap, an object points only to objects that exist; so it cannot point to one that is
   * made later.
   */
  void pointsToOlder(Term object, Type type, Env env, Function<State, Term> value) {
    State state = env.state;
    Set<State> states = new LinkedHashSet<>(List.of(state));
    if (state.equals(State.NOW)) {
      states.add(env.context.old);
      Stream.ofNullable(env.context.epoch).forEach(states::add);
    }
    for (State each : states) {
      out.assume(
          Reason.ALLOCATION,
          implies(
              object.equals(NULL) ? Terms.TRUE : exists(object, each),
              holdsExisting(value.apply(each), type, each)));
    }
  }
}
