package dev.bml.verifier.invariant;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Expr;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.InvariantFormulas;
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

  private final Program program;
  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final Evaluator evaluator;
  private final ClauseChecks clauseChecks;
  private final InvariantFormulas invariantFormulas;

  TypeClauses(
      Program program,
      Hierarchy hierarchy,
      Emitter out,
      Heap heap,
      Evaluator evaluator,
      ClauseChecks clauseChecks,
      InvariantFormulas invariantFormulas) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
    this.evaluator = evaluator;
    this.clauseChecks = clauseChecks;
    this.invariantFormulas = invariantFormulas;
  }

  private List<InvariantFormulas.Applicable> clauses(ClauseKind kind, Value object, boolean below) {
    return hierarchy
        .known(object.type())
        .map(type -> invariantFormulas.clauses(type, kind, false, below))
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
    for (InvariantFormulas.Applicable clause : clauses(kind, object, below)) {
      clauseChecks.check(
          keyword(kind),
          clause.clause(),
          invariantFormulas.env(clause, object, env),
          and(guard, invariantFormulas.applies(clause, object)),
          obligation);
    }
  }

  /** The same for the invariants of the object that the code answers for. */
  void checkOwn(
      Routine routine,
      Env outer,
      Value self,
      boolean below,
      Predicate<Expr> needed,
      Term guard,
      Supplier<Obligation> obligation) {
    for (InvariantFormulas.Applicable clause :
        clauses(ClauseKind.INVARIANT, self, below).stream()
            .filter(each -> needed.test(each.clause().expr()))
            .toList()) {
      Env env = invariantFormulas.env(clause, self, outer);
      Term applies = and(guard, invariantFormulas.applies(clause, self));
      if (routine.leavesAlone(program, clause.clause())) {
        clauseChecks.assumeChecked(Reason.FRAME, clause.clause(), env, applies);
      } else {
        clauseChecks.check("invariant", clause.clause(), env, applies, obligation);
      }
    }
  }

  void assume(ClauseKind kind, Value object, boolean below, Env env, Term guard) {
    for (InvariantFormulas.Applicable clause : clauses(kind, object, below)) {
      clauseChecks.assumeChecked(
          Reason.INVARIANT,
          clause.clause(),
          invariantFormulas.env(clause, object, env),
          and(guard, invariantFormulas.applies(clause, object)));
    }
  }

  /** Assumes each conjunct of a clause that held in an earlier state. */
  void assumeKept(InvariantFormulas.Applicable clause, Value object, Env env, State before) {
    for (Expr conjunct : clause.clause().expr().conjuncts()) {
      Value then =
          evaluator.evaluate(conjunct, invariantFormulas.env(clause, object, env.in(before)));
      Value now = evaluator.evaluate(conjunct, invariantFormulas.env(clause, object, env));
      out.assume(
          Reason.INVARIANT,
          Terms.implies(and(then.defined(), then.term()), and(now.defined(), now.term())));
    }
  }

  void assumeInvariants(Value object, ClassInfo upTo, Env env, Term guard) {
    for (InvariantFormulas.Applicable clause :
        invariantFormulas.clauses(upTo, ClauseKind.INVARIANT, false, false)) {
      clauseChecks.assumeChecked(
          Reason.INVARIANT, clause.clause(), invariantFormulas.env(clause, object, env), guard);
    }
  }

  void checkStatics(
      ClauseKind kind, ClassInfo type, Env env, Term guard, Supplier<Obligation> obligation) {
    statics(kind, type)
        .forEach(
            clause ->
                clauseChecks.check(
                    "static " + keyword(kind),
                    clause.clause(),
                    invariantFormulas.env(clause, null, env),
                    guard,
                    obligation));
  }

  void assumeStatics(ClassInfo type, Env env, Term guard) {
    statics(ClauseKind.INVARIANT, type)
        .forEach(
            clause ->
                clauseChecks.assumeChecked(
                    Reason.INVARIANT,
                    clause.clause(),
                    invariantFormulas.env(clause, null, env),
                    guard));
  }

  Stream<InvariantFormulas.Applicable> statics(ClauseKind kind, ClassInfo type) {
    return invariantFormulas.clauses(type, kind, true, false).stream()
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
                    && program.nullity().of(field) > 0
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
                out.check(
                    Terms.implies(
                        guard,
                        Terms.ne(
                            heap.read(State.NOW, field, object == null ? NULL : object), NULL)),
                    () -> obligation.apply(field)));
  }

  private static String keyword(ClauseKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
