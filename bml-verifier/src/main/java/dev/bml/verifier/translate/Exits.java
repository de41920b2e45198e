package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Clause;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Invariants;
import dev.bml.verifier.spec.Specs;
import dev.bml.verifier.spec.Standpoint;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What must hold when a method or lambda returns or throws. */
final class Exits {
  private final Translation t;
  private final Specs specs;
  private final Scope scope;

  Exits(Translation t, Scope scope) {
    this.t = t;
    this.specs = t.specs;
    this.scope = scope;
  }

  /** Checks the normal exit, which is the current block, and then the exceptional one. */
  void check(@Nullable Term result) {
    returning(result);
    if (scope.mayThrow) {
      t.out.continueAt(scope.throwing);
      throwing();
    }
  }

  private Obligation at(ProblemKind kind, String message) {
    return new Obligation(kind, scope.place, message).atExit(!t.task.isInherited());
  }

  void returning(@Nullable Term result) {
    Contract contract = scope.contract;
    if (contract != null && result != null) {
      Type type = contract.method().signature().returnType();
      t.out.check(
          specs.typing.nonNull(result, type, Math.min(1, contract.nonNullResult()), scope.env),
          () ->
              at(
                  ProblemKind.NULLITY,
                  scope.subject + " can return null, but its result is declared non-null"));
      t.out.check(
          specs.typing.elementsNonNull(result, type, contract.nonNullResult(), scope.env),
          () ->
              at(
                  ProblemKind.NULLITY,
                  "the result can have a null element, but its elements are declared non-null"));
    }
    if (!scope.standpoint.helper || scope.constructor) {
      initialized();
    }
    objects("when " + scope.subject + " returns", true);
    for (Cases.Entered each : scope.cases) {
      Env env = contract == null ? each.env() : each.env().withResult(result);
      for (Clause clause : each.spec().ensures()) {
        t.clauses.check(
            "ensures",
            clause,
            env,
            each.applies(),
            () ->
                at(
                    ProblemKind.POSTCONDITION,
                    each.isExceptional()
                        ? scope.subject
                            + " can return normally where its contract says that it throws"
                        : "this postcondition can fail" + inherited(each)));
      }
    }
    if (contract != null && result != null) {
      getter(contract, result);
    }
  }

  private String inherited(Cases.Entered each) {
    MethodInfo from = each.source().declaredBy();
    return scope.contract != null
            && from.equals(scope.contract.method())
            && scope.contract.equals(scope.standpoint.verified)
        ? ""
        : " (from " + from + ")";
  }

  private void getter(Contract contract, Term result) {
    FieldInfo field = contract.getter();
    Value self = scope.env.self();
    if (field != null && self != null) {
      t.out.check(
          Terms.eq(result, specs.fields.read(field, self, scope.env)),
          () ->
              at(
                      ProblemKind.POSTCONDITION,
                      "this overrides a plain getter, but can return something other than "
                          + field.name())
                  .help(
                      "callers rely on the getter returning its field; give the overridden method a contract that both meet"));
    }
  }

  /** A constructor or static initialiser has set the fields that are declared non-null. */
  private void initialized() {
    Value self = scope.standpoint.self;
    ClassInfo type = t.task.type();
    if (scope.constructor && self != null) {
      t.types.checkFieldsSet(
          type, self.term(), Terms.TRUE, field -> at(ProblemKind.NULLITY, unset(field)));
      for (Invariants.Applicable clause :
          scope.standpoint.helper
              ? List.<Invariants.Applicable>of()
              : specs.invariants.clauses(type, ClauseKind.INITIALLY, false, false)) {
        t.clauses.check(
            "initially",
            clause.clause(),
            specs.invariants.env(clause, self, scope.env),
            Terms.TRUE,
            () ->
                at(
                    ProblemKind.POSTCONDITION,
                    "this constructor can fail to establish this initially clause"));
      }
    } else if (isInitializer()) {
      t.types.checkFieldsSet(
          type, null, Terms.TRUE, field -> at(ProblemKind.NULLITY, unset(field)));
      type.clauses(ClauseKind.INITIALLY, true)
          .forEach(
              clause ->
                  t.clauses.check(
                      "initially",
                      clause,
                      scope.env,
                      Terms.TRUE,
                      () ->
                          at(
                              ProblemKind.POSTCONDITION,
                              "static initialisation can fail to establish this initially clause")));
    }
  }

  private boolean isInitializer() {
    return specs.initializing != null && scope.standpoint.verified != null;
  }

  private String unset(FieldInfo field) {
    return "the field "
        + field.name()
        + " is declared non-null, but can still be null after "
        + (field.isStatic() ? "static initialisation" : scope.subject);
  }

  /** Invariants and constraints, of this object, of all that were written, and of classes. */
  private void objects(String when, boolean normal) {
    Standpoint standpoint = scope.standpoint;
    Value self = standpoint.self;
    String moment = isInitializer() ? "after static initialisation" : when;
    Function<String, Obligation> broken =
        whose -> at(ProblemKind.INVARIANT, "this invariant" + whose + " can be broken " + moment);
    Function<String, Obligation> violated =
        whose ->
            at(ProblemKind.CONSTRAINT, "this constraint" + whose + " can be violated " + moment);
    if (self != null && !standpoint.helper) {
      t.types.checkOwn(
          scope,
          self,
          scope.below(),
          formula -> true,
          normal || !scope.constructor ? Terms.TRUE : scope.published,
          () -> broken.apply(""));
      if (scope.contract != null && scope.contract.pure() && !scope.constructor) {
        // Nobody assumes a constraint over a pure method, which may be a part of its definition.
        for (Invariants.Applicable clause :
            specs.invariants.clauses(t.task.type(), ClauseKind.CONSTRAINT, false, false)) {
          Env env =
              specs.invariants.env(
                  clause,
                  self,
                  scope.leavesAlone(t.program, clause.clause())
                      ? scope.env.in(standpoint.old).visible(true)
                      : scope.env);
          t.clauses.check(
              "constraint",
              clause.clause(),
              env,
              specs.evaluate(clause.clause().expr(), env).defined(),
              () -> violated.apply(""));
        }
      } else if (!scope.constructor) {
        t.types.check(
            ClauseKind.CONSTRAINT,
            self,
            scope.below(),
            scope.env,
            Terms.TRUE,
            () -> violated.apply(""));
      }
    }
    others(broken, violated);
    statics(normal, broken, violated);
  }

  /** For a lambda that writes only new objects: those that it has written. */
  void checkNewObjects() {
    Function<String, Obligation> broken =
        whose ->
            at(
                ProblemKind.INVARIANT,
                "this invariant" + whose + " can be broken when " + scope.subject + " returns");
    others(broken, broken);
  }

  private void others(Function<String, Obligation> broken, Function<String, Obligation> violated) {
    Standpoint standpoint = scope.standpoint;
    Value self = standpoint.self;
    standpoint.written.forEach(
        (type, object) -> {
          // A helper's caller answers for the objects that it passed.
          Term other =
              Terms.and(
                  Terms.ne(object, Terms.NULL),
                  self == null ? Terms.TRUE : Terms.ne(object, self.term()),
                  Terms.and(
                      scope.env.parameters().stream()
                          .filter(
                              value ->
                                  standpoint.helper
                                      && t.hierarchy
                                          .known(value.type())
                                          .filter(known -> !known.isJdk())
                                          .isPresent())
                          .map(value -> Terms.ne(object, value.term()))
                          .toList()));
          String whose = " of another " + type.simpleName() + " that was written to";
          t.types.check(
              ClauseKind.INVARIANT,
              new Value(object, type.type()),
              true,
              scope.env,
              other,
              () -> broken.apply(whose));
          t.types.check(
              ClauseKind.CONSTRAINT,
              new Value(object, type.type()),
              true,
              scope.env,
              Terms.and(other, specs.typing.exists(object, standpoint.old)),
              () -> violated.apply(whose));
        });
  }

  private void statics(
      boolean normal, Function<String, Obligation> broken, Function<String, Obligation> violated) {
    Standpoint standpoint = scope.standpoint;
    // A helper's caller answers for the helper's own class, and for what was broken before.
    for (ClassInfo type : standpoint.helper ? scope.statics : Set.<ClassInfo>of()) {
      if (!type.equals(t.task.method().owner())) {
        Term held =
            Terms.and(
                t.types
                    .statics(ClauseKind.INVARIANT, type)
                    .map(
                        each ->
                            specs.weakened(
                                each.clause().expr(),
                                specs.invariants.env(each, null, scope.env.in(standpoint.old))))
                    .toList());
        t.types.checkStatics(ClauseKind.INVARIANT, type, scope.env, held, () -> broken.apply(""));
      }
    }
    for (ClassInfo type :
        standpoint.helper || (!normal && isInitializer()) ? Set.<ClassInfo>of() : scope.statics) {
      t.types.checkStatics(
          ClauseKind.INVARIANT, type, scope.env, Terms.TRUE, () -> broken.apply(""));
      if (!type.equals(specs.initializing)) {
        t.types.checkStatics(
            ClauseKind.CONSTRAINT, type, scope.env, Terms.TRUE, () -> violated.apply(""));
      }
    }
  }

  private void throwing() {
    Term thrown = t.out.keep(scope.thrown);
    for (Cases.Entered each : scope.cases) {
      SpecCase.SignalsOnly only = each.spec().signalsOnly();
      Term allowed =
          Terms.or(
              Symbols.EXCUSED.apply(thrown),
              Terms.or(only.types().stream().map(type -> Symbols.is(thrown, type)).toList()));
      t.out.check(
          Terms.implies(each.applies(), allowed),
          () -> {
            Obligation obligation =
                at(
                    ProblemKind.EXCEPTION,
                    scope.subject
                        + " can throw an exception that its contract does not allow"
                        + inherited(each));
            String text =
                !only.written() && only.types().isEmpty()
                    ? "normal_behavior"
                    : "signals_only "
                        + (only.types().isEmpty()
                            ? "\\nothing"
                            : only.types().stream()
                                .map(ClassInfo::simpleName)
                                .collect(Collectors.joining(", ")));
            return only.written() || only.types().isEmpty()
                ? obligation.clause(new Problem.ClauseText(only.span(), text))
                : obligation;
          });
    }
    Value self = scope.standpoint.self;
    if (scope.constructor && self != null) {
      t.types.checkFieldsSet(
          t.task.type(),
          self.term(),
          scope.published,
          field ->
              at(
                  ProblemKind.NULLITY,
                  "the field "
                      + field.name()
                      + " is declared non-null, but can still be null when this constructor throws, having handed out its object"));
    }
    objects("when " + scope.subject + " throws", false);
    for (Cases.Entered each : scope.cases) {
      for (SpecCase.Signals signals : each.spec().signals()) {
        t.clauses.check(
            "signals (" + ClassInfo.simpleName(signals.type()) + ")",
            signals.clause(),
            each.env().withThrown(thrown),
            Terms.and(each.applies(), Symbols.is(thrown, signals.type())),
            () ->
                at(
                    ProblemKind.EXCEPTIONAL_POSTCONDITION,
                    "this signals clause can fail when "
                        + scope.subject
                        + " throws"
                        + inherited(each)));
      }
    }
  }
}
