package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.ne;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.SpecCase;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.alias.Contents;
import dev.bml.verifier.alias.Ownership;
import dev.bml.verifier.effect.HeapUse;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.library.Model;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What holds of the value of a field because its class alone makes and fills it. */
final class OwnedFields {

  private final Program program;
  private final Hierarchy hierarchy;
  private final JdkValues jdkValues;
  private final Aliasing aliasing;
  private final ProofNotes notes;
  private final Evaluator evaluator;

  private final Map<FieldInfo, Integer> positions = new HashMap<>();

  OwnedFields(
      Program program,
      Hierarchy hierarchy,
      JdkValues jdkValues,
      Aliasing aliasing,
      ProofNotes notes,
      Evaluator evaluator) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.jdkValues = jdkValues;
    this.aliasing = aliasing;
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
    Contents contents = aliasing.contents(field);
    for (Value parameter : contents.confined() ? env.context.parameters : List.<Value>of()) {
      if (!jdkValues.isImmutable(parameter.type())
          && !JdkCollections.isEntry(parameter.type())
          && hierarchy.known(parameter.type()).filter(ClassInfo::isJdk).isPresent()) {
        facts.add(ne(Symbols.ROOT.apply(parameter.term()), value));
      }
    }
    if (Contents.isMap(hierarchy, field)) {
      facts.add(lacksNull(contents.keys(), field, Model.HOLDS_NULL_KEY, value, env));
      facts.add(lacksNull(contents.values(), field, Model.HOLDS_NULL_VALUE, value, env));
    } else {
      facts.add(lacksNull(contents.values(), field, Model.HOLDS_NULL, value, env));
      if (contents.values() && !env.unfolding.contains(field)) {
        // Unlike holdsNull, this also speaks of what an iterator that was made earlier gives.

        facts.add(ask(Model.NULL_FREE, field, value, env));
      }
    }
    return and(facts);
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
