package dev.bml.verifier.translate;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Expr;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Invariants;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asserts and assumes what a class says of its objects and of itself: clauses, and non-null fields.
 */
final class TypeClauses {
  private final Translation t;

  TypeClauses(Translation t) {
    this.t = t;
  }

  private List<Invariants.Applicable> clauses(ClauseKind kind, Value object, boolean below) {
    return t.hierarchy
        .known(object.type())
        .map(type -> t.specs.invariants.clauses(type, kind, false, below))
        .orElse(List.of());
  }

  /** With {@code below}, the object may be of a subclass whose clauses count too. */
  void check(
      ClauseKind kind,
      Value object,
      boolean below,
      Env env,
      Term guard,
      Supplier<Obligation> obligation) {
    for (Invariants.Applicable clause : clauses(kind, object, below)) {
      t.clauses.check(
          keyword(kind),
          clause.clause(),
          t.specs.invariants.env(clause, object, env),
          and(guard, t.specs.invariants.applies(clause, object)),
          obligation);
    }
  }

  /** The same for the invariants of the object that the code answers for. */
  void checkOwn(
      Scope scope,
      Value self,
      boolean below,
      Predicate<Expr> needed,
      Term guard,
      Supplier<Obligation> obligation) {
    for (Invariants.Applicable clause :
        clauses(ClauseKind.INVARIANT, self, below).stream()
            .filter(each -> needed.test(each.clause().expr()))
            .toList()) {
      Env env = t.specs.invariants.env(clause, self, scope.env);
      Term applies = and(guard, t.specs.invariants.applies(clause, self));
      if (scope.leavesAlone(t.program, clause.clause())) {
        t.clauses.assumeChecked(clause.clause(), env, applies);
      } else {
        t.clauses.check("invariant", clause.clause(), env, applies, obligation);
      }
    }
  }

  void assume(ClauseKind kind, Value object, boolean below, Env env, Term guard) {
    for (Invariants.Applicable clause : clauses(kind, object, below)) {
      t.clauses.assumeChecked(
          clause.clause(),
          t.specs.invariants.env(clause, object, env),
          and(guard, t.specs.invariants.applies(clause, object)));
    }
  }

  /** Assumes each conjunct of a clause that held in an earlier state. */
  void assumeKept(Invariants.Applicable clause, Value object, Env env, State before) {
    for (Expr conjunct : clause.clause().expr().conjuncts()) {
      Value then =
          t.specs.evaluate(conjunct, t.specs.invariants.env(clause, object, env.in(before)));
      Value now = t.specs.evaluate(conjunct, t.specs.invariants.env(clause, object, env));
      t.out.assume(Terms.implies(and(then.defined(), then.term()), and(now.defined(), now.term())));
    }
  }

  void assumeInvariants(Value object, ClassInfo upTo, Env env, Term guard) {
    for (Invariants.Applicable clause :
        t.specs.invariants.clauses(upTo, ClauseKind.INVARIANT, false, false)) {
      t.clauses.assumeChecked(clause.clause(), t.specs.invariants.env(clause, object, env), guard);
    }
  }

  void checkStatics(
      ClauseKind kind, ClassInfo type, Env env, Term guard, Supplier<Obligation> obligation) {
    statics(kind, type)
        .forEach(
            clause ->
                t.clauses.check(
                    "static " + keyword(kind),
                    clause.clause(),
                    t.specs.invariants.env(clause, null, env),
                    guard,
                    obligation));
  }

  void assumeStatics(ClassInfo type, Env env, Term guard) {
    statics(ClauseKind.INVARIANT, type)
        .forEach(
            clause ->
                t.clauses.assumeChecked(
                    clause.clause(), t.specs.invariants.env(clause, null, env), guard));
  }

  Stream<Invariants.Applicable> statics(ClauseKind kind, ClassInfo type) {
    return t.specs.invariants.clauses(type, kind, true, false).stream()
        .filter(clause -> clause.owner().equals(type));
  }

  /** The fields of a class that start as null and must not stay so. */
  Stream<FieldInfo> unsetFields(ClassInfo type, boolean isStatic) {
    return type.fields().stream()
        .filter(
            field ->
                field.isStatic() == isStatic
                    && !field.isModel()
                    && Sorts.isObject(field.type())
                    && t.program.nullity().of(field) > 0
                    && (field.node() == null || field.node().value == null || !isStatic));
  }

  /** The object is null for the static fields. */
  void checkFieldsSet(
      ClassInfo type,
      @Nullable Term object,
      Term guard,
      Function<FieldInfo, Obligation> obligation) {
    unsetFields(type, object == null)
        .forEach(
            field ->
                t.out.check(
                    Terms.implies(
                        guard,
                        Terms.ne(
                            t.heap.read(State.NOW, field, object == null ? NULL : object), NULL)),
                    () -> obligation.apply(field)));
  }

  private static String keyword(ClauseKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
