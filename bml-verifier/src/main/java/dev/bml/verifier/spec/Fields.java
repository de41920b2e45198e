package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;
import static dev.bml.verifier.il.Terms.ne;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Contents;
import dev.bml.verifier.code.EnumArguments;
import dev.bml.verifier.code.Expressions;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.code.Ownership;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;

/** Reads fields and elements, and states what is known of each value that is read. */
public final class Fields {
  private static final int MAX_UNFOLDED = 2;

  private final Specs specs;
  private final Map<FieldInfo, Integer> owned = new HashMap<>();

  Fields(Specs specs) {
    this.specs = specs;
  }

  /** The object is null for a static field. */
  public Term read(FieldInfo field, @Nullable Value object, Env env) {
    FieldNode node = field.node();
    Expr constant =
        node == null || node.value == null || !field.isStatic() || !field.isFinal()
            ? null
            : Instructions.literal(node.value);
    if (constant != null) {
      return specs.evaluate(Expressions.as(field.type(), constant), env).term();
    } else if (field.is(Opcodes.ACC_ENUM)
        && field.owner().isEnum()
        && !field.owner().equals(specs.initializing)) {
      return Symbols.enumConstant(
          field.owner().type(), field.owner().enumConstants().indexOf(field));
    } else if (object == null) {
      specs.invariants.touchStatics(field.owner(), env);
    } else if (!field.isObjectState()) {
      specs.invariants.touch(object, env);
    }
    Term stored = stored(field, object == null ? NULL : object.term(), env);
    return field.isModel() ? represented(field, object, stored, env) : stored;
  }

  private Term stored(FieldInfo field, Term object, Env env) {
    Term value = specs.heap.read(env.state, field, object);
    if (field.isObjectState() || !specs.out.isNews(value, 0)) {
      return value;
    }
    specs.out.assume(specs.typing.hasType(value, field.type()));
    if (!field.owner().equals(specs.initializing) && specs.standpoint.unfinished.isEmpty()) {
      EnumArguments.of(specs.analysis, field)
          .forEach(
              (ordinal, literal) ->
                  specs.out.assume(
                      implies(
                          eq(object, Symbols.enumConstant(field.owner().type(), ordinal)),
                          eq(value, specs.evaluate(literal, env).term()))));
    }
    if (Sorts.isObject(field.type())) {
      pointsToOlder(object, env.state, state -> specs.heap.read(state, field, object));
      // What a pure method has just made is complete, although it does not count as allocated.
      Term holder =
          field.isStatic()
              ? Terms.TRUE
              : and(
                  ne(object, NULL),
                  specs.functions.mayBeNew(object)
                      ? Terms.TRUE
                      : specs.typing.exists(object, env.state));
      if (specs.program.nullity().of(field) > 0) {
        Term sound = Terms.not(specs.heap.nullStored());
        specs.out.assume(implies(and(holder, isFinished(field, object), sound), ne(value, NULL)));
        if (!sound.equals(Terms.TRUE)) {
          wasNonNull(field, object);
        }
      }
      if (!field.owner().equals(specs.initializing) && !env.unfolding.contains(field)) {
        specs
            .analysis
            .constant(field)
            .ifPresent(
                made -> specs.out.assume(ConstantFacts.about(specs, field, made, value, env)));
      }
      specs
          .analysis
          .ownership(field)
          .ifPresent(
              ownership ->
                  specs.out.assume(
                      implies(
                          and(
                              holder,
                              Terms.not(specs.heap.nullStored()),
                              field.isStatic()
                                  ? Terms.TRUE
                                  : Symbols.is(object, field.owner().type()),
                              ne(value, NULL)),
                          owned(field, ownership, object, value, env))));
    }
    return value;
  }

  /** Whatever has been stored since, the field was not null at entry. */
  private void wasNonNull(FieldInfo field, Term object) {
    State old = specs.standpoint.old;
    Term existed =
        field.isStatic() ? Terms.TRUE : and(ne(object, NULL), specs.typing.exists(object, old));
    specs.out.assume(
        implies(
            and(existed, isFinished(field, object)),
            ne(specs.heap.read(old, field, object), NULL)));
  }

  private Term isFinished(FieldInfo field, Term object) {
    if (field.isStatic()) {
      return Terms.bool(!field.owner().equals(specs.initializing));
    }
    return and(
        specs.standpoint.unfinished.stream()
            .filter(each -> specs.hierarchy.isSubtype(field.owner(), each.type()))
            .map(each -> ne(object, each.object()))
            .toList());
  }

  /**
   * In each heap, an object points only to objects that exist; so it cannot point to one that is
   * made later.
   */
  private void pointsToOlder(Term object, State state, Function<State, Term> value) {
    Set<State> states = new LinkedHashSet<>(List.of(state));
    if (state.equals(State.NOW)) {
      states.add(specs.standpoint.old);
      Stream.ofNullable(specs.standpoint.epoch).forEach(states::add);
    }
    for (State each : states) {
      specs.out.assume(
          implies(
              object.equals(NULL) ? Terms.TRUE : specs.typing.exists(object, each),
              specs.typing.exists(value.apply(each), each)));
    }
  }

  private Term owned(FieldInfo field, Ownership ownership, Term object, Term value, Env env) {
    List<Term> facts = new ArrayList<>();
    facts.add(
        ownership.isConstant()
            ? Symbols.JDK_MADE.apply(value)
            : Terms.or(
                ownership.types().stream().map(type -> Symbols.isExactly(value, type)).toList()));
    ownership
        .constantLength()
        .ifPresent(length -> facts.add(eq(Symbols.LENGTH.apply(value), new Term.Int(length))));
    if (ownership.exclusive()) {
      // Positions in arrays are not negative, so those of fields are.
      facts.add(
          and(
              eq(Symbols.OWNER.apply(value), object),
              eq(
                  Symbols.POSITION.apply(value),
                  Terms.integer(-1L - owned.computeIfAbsent(field, unused -> owned.size())))));
    }
    Program.Target made =
        ownership.constructor() == null || env.depth() > 1
            ? null
            : specs.program.target(ownership.constructor(), null, false);
    if (made != null && made.contract().isJdk()) {
      made.contract().cases().stream()
          .filter(
              each ->
                  each.spec().behavior() != SpecCase.Behavior.EXCEPTIONAL
                      && (each.isTotal() || isOnlyNormalCase(made.contract())))
          .flatMap(each -> each.spec().ensures().stream())
          .flatMap(clause -> clause.expr().conjuncts().stream())
          .filter(promise -> lasts(promise, ownership.isConstant()))
          .forEach(
              promise ->
                  facts.add(
                      specs.weakened(
                          promise,
                          env.enter(new Value(value, made.contract().type().type()), List.of())
                              .withResult(value)
                              .unfold(field))));
    }
    Contents contents = specs.analysis.contents(field);
    for (Value parameter : contents.confined() ? specs.standpoint.parameters : List.<Value>of()) {
      if (!specs.analysis.isImmutable(parameter.type())
          && !parameter.type().descriptor().endsWith("Entry;")
          && specs.hierarchy.known(parameter.type()).filter(ClassInfo::isJdk).isPresent()) {
        facts.add(ne(Symbols.ROOT.apply(parameter.term()), value));
      }
    }
    if (Contents.isMap(specs.hierarchy, field)) {
      facts.add(lacksNull(contents.keys(), field, "java/util/Map", "holdsNullKey", value, env));
      facts.add(lacksNull(contents.values(), field, "java/util/Map", "holdsNullValue", value, env));
    } else {
      facts.add(
          lacksNull(contents.values(), field, "java/util/Collection", "holdsNull", value, env));
      if (contents.values() && !env.unfolding.contains(field)) {
        // That outlasts a call which leaves an iterator out of step.
        facts.add(ask("java/util/Collection", "nullFree", field, value, env));
      }
    }
    return and(facts);
  }

  private Term lacksNull(
      boolean known, FieldInfo field, String owner, String test, Term value, Env env) {
    if (!known || env.unfolding.contains(field)) {
      return Terms.TRUE;
    }
    specs.derived.add(
        "!"
            + field.name()
            + "."
            + test
            + "(), from all that "
            + field.owner().simpleName()
            + " puts into it");
    return Terms.not(ask(owner, test, field, value, env));
  }

  private Term ask(String owner, String test, FieldInfo field, Term value, Env env) {
    MethodRef method = new MethodRef(owner, new Signature(test, "()Z"));
    return specs
        .calls
        .call(method, new Value(value, field.type()), List.of(), true, env.unfold(field))
        .term();
  }

  private static boolean isOnlyNormalCase(Contract contract) {
    return contract.cases().stream()
            .filter(each -> each.spec().behavior() != SpecCase.Behavior.EXCEPTIONAL)
            .count()
        == 1;
  }

  /**
   * Whether a constructor's promise speaks only of the new object and of nothing that can change.
   */
  private boolean lasts(Expr promise, boolean constant) {
    return !Exprs.contains(
        promise,
        part ->
            part instanceof Expr.Parameter
                || part instanceof Expr.Field
                || part instanceof Expr.Element
                || part instanceof Expr.Fresh
                || part instanceof Expr.Bound
                || (part instanceof Expr.Call call
                    && !constant
                    && !specs.functions.readsNothing(call)));
  }

  public Term element(Term array, Type type, Term index, State state) {
    Term value = Terms.select(specs.heap.row(state, type, array), index);
    if (specs.out.isNews(List.of(value, type), 0)) {
      if (type.isReference()) {
        // The array's own type is a guard, since an undefined access may be one to an array of
        // another type.
        specs.out.assume(
            implies(
                Symbols.is(array, new Type.ArrayType(type)), specs.typing.hasType(value, type)));
        pointsToOlder(array, state, each -> Terms.select(specs.heap.row(each, type, array), index));
      } else {
        specs.out.assume(Terms.typed(value));
      }
    }
    return value;
  }

  /**
   * A model field is what the object's class says it is, and for a class that is not at hand a
   * value of its own.
   */
  private Term represented(FieldInfo field, @Nullable Value object, Term stored, Env env) {
    List<Term> state = List.of(object == null ? NULL : object.term(), env.state.get(Heap.VERSION));
    Term unknown =
        Symbol.of(
                "model " + field.ref(), Sorts.of(field.type()), Sort.Scalar.REF, Sort.Scalar.TOKEN)
            .apply(state);
    if (Collections.frequency(env.unfolding, field) >= MAX_UNFOLDED) {
      return unknown;
    }
    Term value = stored;
    for (ClassInfo type : representing(field, object)) {
      for (ClassSpec.Represents clause :
          Objects.requireNonNull(type.specification()).type().represents()) {
        if (specs.hierarchy.field(clause.field()).equals(field)) {
          Term applies =
              object == null || specs.hierarchy.isSubtype(object.type(), type.type())
                  ? Terms.TRUE
                  : Symbols.is(object.term(), type.type());
          Env inner =
              env.enter(object == null ? null : new Value(object.term(), type.type()), List.of())
                  .unfold(field);
          value =
              Terms.ite(
                  applies,
                  clause.suchThat()
                      ? suchThat(field, clause, unknown, applies, inner)
                      : specs.evaluate(clause.clause().expr(), inner).term(),
                  value);
        }
      }
    }
    return value;
  }

  private Term suchThat(
      FieldInfo field, ClassSpec.Represents clause, Term value, Term applies, Env env) {
    specs.assumptions.add(
        new Assumption(
            Assumption.Kind.MODEL_CONTRACT,
            "represents " + field.name(),
            Place.of(clause.clause().span())));
    specs.out.assume(
        and(
            specs.typing.hasType(value, field.type()),
            implies(applies, specs.weakened(clause.clause().expr(), env.unfold(field)))));
    return value;
  }

  /** The classes that may have a represents clause for the object, each after those above it. */
  private List<ClassInfo> representing(FieldInfo field, @Nullable Value object) {
    ClassInfo type =
        object == null ? field.owner() : specs.hierarchy.known(object.type()).orElse(field.owner());
    return Stream.concat(
            specs.hierarchy.supertypes(type).stream(),
            object == null
                ? Stream.empty()
                : specs.hierarchy.subtypes(field.owner()).stream()
                    .flatMap(below -> specs.hierarchy.supertypes(below).stream()))
        .distinct()
        .filter(each -> each.specification() != null && !each.isJdk())
        .sorted(Comparator.comparingInt(each -> specs.hierarchy.supertypes(each).size()))
        .toList();
  }
}
