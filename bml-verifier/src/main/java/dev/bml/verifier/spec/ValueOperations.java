package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Arithmetic.add;
import static dev.bml.verifier.il.Arithmetic.le;
import static dev.bml.verifier.il.Arithmetic.lt;
import static dev.bml.verifier.il.Arithmetic.sub;
import static dev.bml.verifier.il.Arithmetic.within;
import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.ONE;
import static dev.bml.verifier.il.Terms.TRUE;
import static dev.bml.verifier.il.Terms.ZERO;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;
import static dev.bml.verifier.il.Terms.ite;
import static dev.bml.verifier.il.Terms.ne;
import static dev.bml.verifier.il.Terms.not;
import static dev.bml.verifier.il.Terms.or;
import static dev.bml.verifier.theory.ValueTheory.POSITION;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.Type.ValueType.Kind;
import dev.bml.attributes.ValueOperator;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.theory.Background;
import dev.bml.verifier.theory.FoldFacts;
import dev.bml.verifier.theory.ValueTheory;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The meaning of each operation on sequences, sets, maps and sets of locations. */
final class ValueOperations {
  private final Emitter out;
  private final Background background;
  private final ValueTheory values;
  private final FoldFacts folds;

  private final Typing typing;

  ValueOperations(Emitter out, Background background, FoldFacts folds, Typing typing) {
    this.out = out;
    this.background = background;
    this.values = background.values();
    this.folds = folds;

    this.typing = typing;
  }

  Value apply(Expr.Operation e, List<Value> given, Env env) {
    Type.ValueType type =
        (Type.ValueType) (e.operator().isConstructor() ? e.type() : e.operands().get(0).type());
    List<Term> operands = given.stream().map(operand -> Sorts.toStack(operand.term())).toList();
    if (e.operator() == ValueOperator.OF_ARRAY) {
      return ofArray(given.get(0), type, env);
    } else if (e.operator() == ValueOperator.OF) {
      return new Value(
          of(type.kind(), operands),
          type,
          fit(
              given,
              Collections.nCopies(
                  given.size(), type.arguments().isEmpty() ? type : type.arguments().get(0))));
    }
    Value raw =
        type.kind() == Kind.SEQ
            ? onSequence(e, operands, env)
            : onSet(e, type.kind(), operands, env);
    boolean stores =
        Set.of(ValueOperator.PUT, ValueOperator.ADD, ValueOperator.PREPEND, ValueOperator.INSERT)
            .contains(e.operator());
    return new Value(
        asType(raw.term(), e.type()),
        e.type(),
        and(raw.defined(), stores ? fit(given, e.operator().operandTypes(type)) : TRUE));
  }

  /** Integral types mix freely in BML, so a number need not fit where it is stored. */
  static Term fit(List<Value> elements, List<Type> types) {
    return and(
        IntStream.range(0, elements.size())
            .filter(i -> types.get(i).isIntegral())
            .mapToObj(i -> Arithmetic.inRange(Sorts.of(types.get(i)), elements.get(i).term()))
            .toList());
  }

  /** An element as a value of its type. */
  static Term asType(Term element, Type type) {
    return type == Primitive.BOOLEAN && element.sort() != Sort.Scalar.BOOL
        ? ne(element, ZERO)
        : element;
  }

  /** Equality by extension. */
  Term equal(Kind kind, Term a, Term b, Env env) {
    List<Term.Bound> any = any(kind, env);
    Term member = kind == Kind.SEQ ? within(ZERO, any.get(0), length(a)) : values.has(kind, a, any);
    Term same =
        and(
            kind == Kind.SEQ
                ? eq(length(a), length(b))
                : Terms.forall(any, eq(member, values.has(kind, b, any))),
            kind == Kind.SEQ || kind == Kind.MAP
                ? Terms.forall(
                    any,
                    implies(
                        member,
                        eq(
                            values.element(kind, a, any.get(0)),
                            values.element(kind, b, any.get(0)))))
                : TRUE);
    out.assume(Reason.JML_OPERATOR, implies(same, eq(a, b)));
    return same;
  }

  private static List<Term.Bound> any(Kind kind, Env env) {
    return kind == Kind.LOCSET
        ? LocationSets.any(env.level)
        : List.of(
            new Term.Bound(
                (kind == Kind.SEQ ? Term.Bound.RANGED : "member") + env.level,
                Sort.Scalar.INTEGER));
  }

  private Value ofArray(Value array, Type.ValueType type, Env env) {
    Type element = ((Type.ArrayType) array.type()).element();
    Term.Bound index = new Term.Bound(Term.Bound.RANGED + env.level, Sort.Scalar.INT);
    Term read = Terms.put(typing.element(array.term(), element, index, env), index, POSITION);
    return new Value(
        values.sequence(Symbols.LENGTH.apply(array.term()), Sorts.toStack(read)),
        type,
        ne(array.term(), NULL));
  }

  private Term of(Kind kind, List<Term> elements) {
    Term value = ZERO;
    for (Term element : elements) {
      value =
          kind == Kind.SEQ
              ? inserted(value, length(value), element)
              : with(kind, value, element, ZERO);
    }
    return value;
  }

  private Term length(Term sequence) {
    return values.size(Kind.SEQ, sequence);
  }

  private Term at(Term sequence, Term index) {
    return values.element(Kind.SEQ, sequence, index);
  }

  private Value onSequence(Expr.Operation e, List<Term> operands, Env env) {
    Term s = operands.get(0);
    Term first = operands.get(Math.min(1, operands.size() - 1));
    Term last = operands.get(operands.size() - 1);
    Term size = length(s);
    Term here = at(s, POSITION);
    Term term =
        switch (e.operator()) {
          case SIZE -> size;
          case GET -> at(s, first);
          case CONTAINS -> occurs(s, first, size, env);
          case INDEX_OF -> indexOf(s, first, env);
          case PUT -> values.sequence(size, ite(eq(POSITION, first), last, here));
          case REMOVE ->
              values.sequence(
                  sub(size, ONE), ite(lt(POSITION, first), here, at(s, add(POSITION, ONE))));
          case ADD -> values.sequence(add(size, ONE), ite(eq(POSITION, size), first, here));
          case PREPEND ->
              values.sequence(
                  add(size, ONE), ite(eq(POSITION, ZERO), first, at(s, sub(POSITION, ONE))));
          case INSERT -> inserted(s, first, last);
          case CONCAT ->
              values.sequence(
                  add(size, length(first)),
                  ite(lt(POSITION, size), here, at(first, sub(POSITION, size))));
          case SUBSEQUENCE -> values.sequence(sub(last, first), at(s, add(POSITION, first)));
          case REVERSE -> values.sequence(size, at(s, sub(sub(size, ONE), POSITION)));
          case SWAP ->
              values.sequence(
                  size,
                  ite(
                      eq(POSITION, first),
                      at(s, last),
                      ite(eq(POSITION, last), at(s, first), here)));
          case PERMUTATION -> isPermutation(s, first, env);
          default -> throw new IllegalArgumentException(e.operator() + " of a sequence");
        };
    Term defined =
        switch (e.operator()) {
          case GET, PUT, REMOVE -> within(ZERO, first, size);
          case INSERT -> and(le(ZERO, first), le(first, size));
          case SUBSEQUENCE -> and(le(ZERO, first), le(first, last), le(last, size));
          case SWAP -> and(within(ZERO, first, size), within(ZERO, last, size));
          default -> TRUE;
        };
    return new Value(term, e.type(), defined);
  }

  private Term inserted(Term s, Term index, Term element) {
    return values.sequence(
        add(length(s), ONE),
        ite(
            lt(POSITION, index),
            at(s, POSITION),
            ite(eq(POSITION, index), element, at(s, sub(POSITION, ONE)))));
  }

  private Term occurs(Term s, Term element, Term limit, Env env) {
    List<Term.Bound> index = any(Kind.SEQ, env);
    return Terms.exists(
        index, and(within(ZERO, index.get(0), limit), eq(at(s, index.get(0)), element)));
  }

  private Term indexOf(Term s, Term element, Env env) {
    Term index =
        background.uninterpreted(
            Reason.JML_OPERATOR,
            Gap.limit("the verifier's model of indexOf"),
            Symbol.of("first index", Sort.Scalar.INTEGER, Sort.Scalar.INTEGER, Sort.Scalar.INTEGER),
            List.of(s, element));
    Term absent = eq(index, Terms.integer(-1));
    out.assume(
        Reason.JML_OPERATOR,
        or(absent, and(within(ZERO, index, length(s)), eq(at(s, index), element))));
    out.assume(Reason.JML_OPERATOR, not(occurs(s, element, ite(absent, length(s), index), env)));
    return index;
  }

  private Term isPermutation(Term a, Term b, Env env) {
    List<Term.Bound> element = any(Kind.SET, env);
    UnaryOperator<Term> count =
        s ->
            folds.fold(
                Op.ADD, POSITION, ZERO, length(s), Terms.bit(eq(at(s, POSITION), element.get(0))));
    return and(eq(length(a), length(b)), Terms.forall(element, eq(count.apply(a), count.apply(b))));
  }

  /** A set, a map or a set of locations. */
  private Value onSet(Expr.Operation e, Kind kind, List<Term> operands, Env env) {
    Term a = operands.get(0);
    Term b = operands.get(Math.min(1, operands.size() - 1));
    List<Term.Bound> any = any(kind, env);
    Term term =
        switch (e.operator()) {
          case SIZE -> {
            values.count();
            yield values.size(kind, a);
          }
          case GET -> values.element(kind, a, b);
          case CONTAINS -> values.has(kind, a, List.of(b));
          case ADD, PUT -> with(kind, a, b, operands.get(operands.size() - 1));
          case REMOVE ->
              values.define(
                  kind,
                  sub(values.size(kind, a), Terms.bit(values.has(kind, a, List.of(b)))),
                  and(member(kind, a), ne(POSITION, b)),
                  held(kind, a));
          case UNION ->
              values.define(
                  kind,
                  kind == Kind.LOCSET
                      ? null
                      : sub(add(values.size(kind, a), values.size(kind, b)), shared(kind, a, b)),
                  or(member(kind, a), member(kind, b)),
                  ite(member(kind, b), held(kind, b), held(kind, a)));
          case INTERSECTION ->
              values.define(
                  kind,
                  kind == Kind.LOCSET ? null : shared(kind, a, b),
                  and(member(kind, a), member(kind, b)),
                  ZERO);
          case DIFFERENCE ->
              values.define(
                  kind,
                  kind == Kind.LOCSET ? null : sub(values.size(kind, a), shared(kind, a, b)),
                  and(member(kind, a), not(member(kind, b))),
                  ZERO);
          case SUBSET -> isSubset(kind, a, b, any);
          case DISJOINT ->
              Terms.forall(any, not(and(values.has(kind, a, any), values.has(kind, b, any))));
          case KEYS -> values.define(Kind.SET, values.size(kind, a), member(kind, a), ZERO);

          default -> throw new IllegalArgumentException(e.operator() + " of " + kind);
        };
    return new Value(
        term, e.type(), e.operator() == ValueOperator.GET ? values.has(kind, a, List.of(b)) : TRUE);
  }

  private Term member(Kind kind, Term value) {
    return values.has(kind, value, ValueTheory.variables(kind));
  }

  private Term held(Kind kind, Term value) {
    return kind == Kind.MAP ? values.element(kind, value, POSITION) : ZERO;
  }

  private Term with(Kind kind, Term value, Term member, Term element) {
    return values.define(
        kind,
        add(values.size(kind, value), Terms.bit(not(values.has(kind, value, List.of(member))))),
        or(eq(POSITION, member), member(kind, value)),
        ite(eq(POSITION, member), element, held(kind, value)));
  }

  /** The number of members that both have. */
  private Term shared(Kind kind, Term a, Term b) {
    Term count =
        values.size(
            Kind.SET, values.define(Kind.SET, null, and(member(kind, a), member(kind, b)), ZERO));
    out.assume(
        Reason.JML_OPERATOR, and(le(count, values.size(kind, a)), le(count, values.size(kind, b))));
    return count;
  }

  private Term isSubset(Kind kind, Term a, Term b, List<Term.Bound> any) {
    Term within = Terms.forall(any, implies(values.has(kind, a, any), values.has(kind, b, any)));
    if (kind == Kind.SET) {
      out.assume(
          Reason.JML_OPERATOR, implies(within, le(values.size(kind, a), values.size(kind, b))));
    }
    return within;
  }
}
