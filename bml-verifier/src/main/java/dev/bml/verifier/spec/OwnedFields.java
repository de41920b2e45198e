package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.ne;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.SpecCase;
import dev.bml.verifier.alias.Ownership;
import dev.bml.verifier.effect.HeapUse;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.library.Model;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;

/** What holds of the value of a field because its class alone makes and fills it. */
final class OwnedFields {

  private final Program program;
  private final Hierarchy hierarchy;
  private final JdkValues jdkValues;
  private final PointsTo pointsTo;
  private final ProofNotes notes;
  private final Evaluator evaluator;

  private final Map<FieldInfo, Integer> positions = new HashMap<>();

  OwnedFields(
      Program program,
      Hierarchy hierarchy,
      JdkValues jdkValues,
      PointsTo pointsTo,
      ProofNotes notes,
      Evaluator evaluator) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.jdkValues = jdkValues;
    this.pointsTo = pointsTo;
    this.notes = notes;
    this.evaluator = evaluator;
  }

  Term facts(FieldInfo field, Ownership ownership, Term object, Term value, Env env) {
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
                  Terms.integer(
                      -1L - positions.computeIfAbsent(field, unused -> positions.size())))));
    }
    Program.Target made =
        ownership.constructor() == null || env.depth() > 1
            ? null
            : program.target(ownership.constructor(), null, false);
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
                      evaluator.weakened(
                          promise,
                          env.enter(new Value(value, made.contract().type().type()), List.of())
                              .withResult(value)
                              .unfold(field))));
    }
    if (ownership.exclusive() && field.is(Opcodes.ACC_PRIVATE)) {
      facts.add(contents(field, value, env));
    }
    return and(facts);
  }

  /** What a private collection never holds, and that no parameter shares its state. */
  private Term contents(FieldInfo field, Term value, Env env) {
    boolean map = hierarchy.isSubtype(field.type(), JdkTypes.MAP);
    if (!map && !hierarchy.isSubtype(field.type(), JdkTypes.COLLECTION)) {
      return Terms.TRUE;
    }
    Set<Thing> things = pointsTo.solution().things(field);
    if (things.isEmpty()
        || things.stream()
            .anyMatch(
                thing ->
                    pointsTo.exposed().isChangeable(thing)
                        || !hierarchy.classOf(thing.type).isJdk())) {
      return Terms.TRUE;
    }
    List<Term> facts = new ArrayList<>(notPassed(things, value, env));
    if (map) {
      facts.add(
          lacksNull(
              pointsTo.nulls().holdNoNull(things, JdkTypes.MAP, 0),
              field,
              Model.HOLDS_NULL_KEY,
              value,
              env));
      facts.add(
          lacksNull(
              pointsTo.nulls().holdNoNull(things, JdkTypes.MAP, 1),
              field,
              Model.HOLDS_NULL_VALUE,
              value,
              env));
    } else if (pointsTo.nulls().holdNoNull(things, JdkTypes.COLLECTION, 0)
        && !env.unfolding.contains(field)) {
      facts.add(lacksNull(true, field, Model.HOLDS_NULL, value, env));
      // Unlike holdsNull, this also speaks of what an iterator that was made earlier gives.
      facts.add(ask(Model.NULL_FREE, field, value, env));
    }
    return and(facts);
  }

  private List<Term> notPassed(Set<Thing> things, Term value, Env env) {
    Contract verified = env.context.verified;
    Body body =
        verified == null || things.stream().anyMatch(pointsTo.exposed()::isSeen)
            ? null
            : pointsTo.solution().body(verified.method());
    List<Value> parameters = env.context.parameters;
    return body == null
        ? List.of()
        : IntStream.range(0, parameters.size())
            .filter(
                i ->
                    !jdkValues.isImmutable(parameters.get(i).type())
                        && hierarchy
                            .known(parameters.get(i).type())
                            .filter(ClassInfo::isJdk)
                            .isPresent()
                        && Collections.disjoint(
                            Thing.shownBy(
                                body.parameters
                                    .get(body.parameters.size() - parameters.size() + i)
                                    .things()),
                            things))
            .mapToObj(i -> ne(Symbols.ROOT.apply(parameters.get(i).term()), value))
            .toList();
  }

  private Term lacksNull(boolean known, FieldInfo field, MethodRef test, Term value, Env env) {
    if (!known || env.unfolding.contains(field)) {
      return Terms.TRUE;
    }
    notes.derived(
        "!"
            + field.name()
            + "."
            + test.signature().name()
            + "(), from all that "
            + field.owner().simpleName()
            + " puts into it");
    return Terms.not(ask(test, field, value, env));
  }

  private Term ask(MethodRef test, FieldInfo field, Term value, Env env) {

    return evaluator
        .call(test, new Value(value, field.type()), List.of(), true, env.unfold(field))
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
            switch (HeapUse.of(part)) {
              case FIELD, ELEMENT -> true;
              case CALL -> !constant && !readsNothing((Expr.Call) part);
              case NONE ->
                  part instanceof Expr.Parameter
                      || part instanceof Expr.Fresh
                      || part instanceof Expr.Bound;
              case ALL_ELEMENTS, INVARIANTS, CONSTRUCTOR, NEW_ARRAY, CONCATENATION, QUANTIFIER ->
                  false;
            });
  }

  /** Whether a call's result is known never to change. */
  private boolean readsNothing(Expr.Call call) {
    Program.Target target = program.target(call.method(), null, call.receiver() != null);
    Contract.Case bounded = target == null ? null : target.contract().accessible();
    return JavaLang.isModel(call.method().owner())
        || (bounded != null
            && Objects.requireNonNull(bounded.spec().accessible()).locations().isEmpty());
  }
}
