package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.theory.Background;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of model fields, from their {@code represents} clauses. */
final class ModelFields {

  private static final int MAX_UNFOLDED = 2;

  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Background background;
  private final ProofNotes notes;
  private final Evaluator evaluator;
  private final Typing typing;
  private final Heap heap;
  private final Dependence dependence;
  private final InvariantFormulas invariantFormulas;

  ModelFields(
      Hierarchy hierarchy,
      Emitter out,
      Background background,
      ProofNotes notes,
      Evaluator evaluator,
      Typing typing,
      Heap heap,
      Dependence dependence,
      InvariantFormulas invariantFormulas) {
    this.hierarchy = hierarchy;
    this.out = out;
    this.background = background;
    this.notes = notes;
    this.evaluator = evaluator;
    this.typing = typing;
    this.heap = heap;
    this.dependence = dependence;
    this.invariantFormulas = invariantFormulas;
  }

  /**
   * A model field with a footprint is a function of what has been written. Its represents clause is
   * used only where the object's declared class has it, so that clients reason by the footprint.
   */
  Term framed(FieldInfo field, @Nullable Value object, Env env) {
    Term holder = object == null ? NULL : object.term();
    Term value =
        background.uninterpreted(
            Reason.OUTSIDE_REPRESENTS,
            Gap.contract("what is known of the model field " + field.name(), ""),
            Symbol.of(
                "framed " + field.ref(),
                Sorts.of(field.type()),
                Sort.Scalar.REF,
                Heap.STAMPS.sort()),
            List.of(holder, heap.stamps(env.state)));
    Term exists =
        object == null
            ? Terms.TRUE
            : and(Symbols.instanceOf(holder, object.type()), typing.exists(holder, env.state));
    dependence.state(
        value,
        Objects.requireNonNull(field.footprint()),
        env.enter(object, List.of()),
        inner -> and(exists, object == null ? Terms.TRUE : invariantFormulas.hold(object, inner)));
    ClassInfo declared =
        object == null ? field.owner() : hierarchy.known(object.type()).orElse(field.owner());
    if (hierarchy.supertypes(declared).stream()
        .flatMap(type -> Stream.ofNullable(type.specification()))
        .flatMap(spec -> spec.type().represents().stream())
        .anyMatch(clause -> hierarchy.field(clause.field()).equals(field))) {
      Term defined = represented(field, object, value, env);
      out.assume(Reason.JML_OPERATOR, implies(exists, Terms.eq(value, defined)));
      return defined;
    }
    out.assume(
        Reason.TYPE,
        implies(
            exists,
            and(
                typing.hasType(value, field.type()),
                typing.holdsExisting(value, field.type(), env.state))));
    return value;
  }

  /**
   * A model field is what the object's class says it is, and for a class that is not at hand a
   * value of its own.
   */
  Term represented(FieldInfo field, @Nullable Value object, Term stored, Env env) {
    List<Term> state = List.of(object == null ? NULL : object.term(), env.state.get(Heap.VERSION));
    Term unknown =
        background.uninterpreted(
            Reason.NOT_MODELLED,
            Gap.contract(
                "the model field "
                    + field.name()
                    + ", whose represents clause does not give its value here",
                ""),
            Symbol.of(
                "model " + field.ref(), Sorts.of(field.type()), Sort.Scalar.REF, Sort.Scalar.TOKEN),
            state);
    if (Collections.frequency(env.unfolding, field) >= MAX_UNFOLDED) {
      return unknown;
    }
    Term value = stored;
    for (ClassInfo type : representing(field, object)) {
      for (ClassSpec.Represents clause :
          Objects.requireNonNull(type.specification()).type().represents()) {
        if (hierarchy.field(clause.field()).equals(field)) {
          Term applies =
              object == null || hierarchy.isSubtype(object.type(), type.type())
                  ? Terms.TRUE
                  : Symbols.is(object.term(), type.type());
          Env inner =
              env.enter(object == null ? null : new Value(object.term(), type.type()), List.of())
                  .unfold(field);
          value =
              Terms.ite(
                  applies,
                  clause.suchThat()
                      ? suchThat(
                          field,
                          clause,
                          unknown,
                          object == null
                              ? applies
                              : and(applies, typing.exists(object.term(), env.state)),
                          inner)
                      : evaluator.evaluate(clause.clause().expr(), inner).term(),
                  value);
        }
      }
    }
    return value;
  }

  private Term suchThat(
      FieldInfo field, ClassSpec.Represents clause, Term value, Term applies, Env env) {
    notes.assumed(
        Assumption.Kind.MODEL_CONTRACT,
        "represents " + field.name(),
        Place.of(clause.clause().span()));
    out.assume(
        Reason.MODEL_CONTRACT,
        and(
            typing.hasType(value, field.type()),
            implies(applies, evaluator.weakened(clause.clause().expr(), env.unfold(field)))));
    return value;
  }

  /** The classes that may have a represents clause for the object, each after those above it. */
  private List<ClassInfo> representing(FieldInfo field, @Nullable Value object) {
    ClassInfo type =
        object == null ? field.owner() : hierarchy.known(object.type()).orElse(field.owner());
    return Stream.concat(
            hierarchy.supertypes(type).stream(),
            object == null
                ? Stream.empty()
                : hierarchy.subtypes(field.owner()).stream()
                    .flatMap(below -> hierarchy.supertypes(below).stream()))
        .distinct()
        .filter(each -> each.specification() != null && !each.isJdk())
        .sorted(Comparator.comparingInt(each -> hierarchy.supertypes(each).size()))
        .toList();
  }
}
