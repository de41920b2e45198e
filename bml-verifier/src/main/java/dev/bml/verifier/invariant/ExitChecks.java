package dev.bml.verifier.invariant;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.InvariantFormulas;
import dev.bml.verifier.spec.ProofContext;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** What must hold of objects and classes when a method or lambda ends. */
final class ExitChecks {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final Evaluator evaluator;
  private final ClauseChecks clauseChecks;
  private final InvariantFormulas invariantFormulas;
  private final TypeClauses typeClauses;
  private final Typing typing;

  ExitChecks(
      Task task,
      Program program,
      Hierarchy hierarchy,
      Evaluator evaluator,
      ClauseChecks clauseChecks,
      InvariantFormulas invariantFormulas,
      TypeClauses typeClauses,
      Typing typing) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.evaluator = evaluator;
    this.clauseChecks = clauseChecks;
    this.invariantFormulas = invariantFormulas;
    this.typeClauses = typeClauses;
    this.typing = typing;
  }

  void returning(Routine routine) {
    if (!routine.context.helper || routine.constructor) {
      initialized(routine);
    }
    objects(routine, "when " + routine.subject + " returns", true);
  }

  void throwing(Routine routine) {
    Value self = routine.context.self;
    if (routine.constructor && self != null) {
      typeClauses.checkFieldsSet(
          task.type(),
          self.term(),
          routine.published,
          field ->
              routine.atExit(
                  ProblemKind.NULLITY,
                  "the field "
                      + field.name()
                      + " is declared non-null, but can still be null when this constructor throws, having handed out its object"));
    }
    objects(routine, "when " + routine.subject + " throws", false);
  }

  /** A constructor or static initialiser has set the fields that are declared non-null. */
  private void initialized(Routine routine) {
    Value self = routine.context.self;
    ClassInfo type = task.type();
    if (routine.constructor && self != null) {
      typeClauses.checkFieldsSet(
          type,
          self.term(),
          Terms.TRUE,
          field -> routine.atExit(ProblemKind.NULLITY, unset(routine, field)));
      for (InvariantFormulas.Applicable clause :
          routine.context.helper
              ? List.<InvariantFormulas.Applicable>of()
              : invariantFormulas.clauses(type, ClauseKind.INITIALLY, false, false)) {
        clauseChecks.check(
            "initially",
            clause.clause(),
            invariantFormulas.env(clause, self, routine.env),
            Terms.TRUE,
            () ->
                routine.atExit(
                    ProblemKind.POSTCONDITION,
                    "this constructor can fail to establish this initially clause"));
      }
    } else if (isInitializer(routine)) {
      typeClauses.checkFieldsSet(
          type,
          null,
          Terms.TRUE,
          field -> routine.atExit(ProblemKind.NULLITY, unset(routine, field)));
      type.clauses(ClauseKind.INITIALLY, true)
          .forEach(
              clause ->
                  clauseChecks.check(
                      "initially",
                      clause,
                      routine.env,
                      Terms.TRUE,
                      () ->
                          routine.atExit(
                              ProblemKind.POSTCONDITION,
                              "static initialisation can fail to establish this initially clause")));
    }
  }

  private boolean isInitializer(Routine routine) {
    return task.initializing() != null && routine.context.verified != null;
  }

  private String unset(Routine routine, FieldInfo field) {
    return "the field "
        + field.name()
        + " is declared non-null, but can still be null after "
        + (field.isStatic() ? "static initialisation" : routine.subject);
  }

  /** Invariants and constraints, of this object, of all that were written, and of classes. */
  private void objects(Routine routine, String when, boolean normal) {
    ProofContext context = routine.context;
    Value self = context.self;
    String moment = isInitializer(routine) ? "after static initialisation" : when;
    Function<String, Obligation> broken =
        whose ->
            routine.atExit(
                ProblemKind.INVARIANT, "this invariant" + whose + " can be broken " + moment);
    Function<String, Obligation> violated =
        whose ->
            routine.atExit(
                ProblemKind.CONSTRAINT, "this constraint" + whose + " can be violated " + moment);
    if (self != null && !context.helper) {
      typeClauses.checkOwn(
          routine,
          routine.env,
          self,
          routine.below(),
          formula -> true,
          normal || !routine.constructor ? Terms.TRUE : routine.published,
          () -> broken.apply(""));
      if (routine.contract != null && routine.contract.pure() && !routine.constructor) {
        // Nobody assumes a constraint over a pure method, which may be a part of its definition.
        for (InvariantFormulas.Applicable clause :
            invariantFormulas.clauses(task.type(), ClauseKind.CONSTRAINT, false, false)) {
          Env env =
              invariantFormulas.env(
                  clause,
                  self,
                  routine.leavesAlone(program, clause.clause())
                      ? routine.env.in(context.old).visible(true)
                      : routine.env);
          clauseChecks.check(
              "constraint",
              clause.clause(),
              env,
              evaluator.evaluate(clause.clause().expr(), env).defined(),
              () -> violated.apply(""));
        }
      } else if (!routine.constructor) {
        typeClauses.check(
            ClauseKind.CONSTRAINT,
            self,
            routine.below(),
            routine.env,
            Terms.TRUE,
            () -> violated.apply(""));
      }
    }
    others(routine, broken, violated);
    statics(routine, normal, broken, violated);
  }

  /** For a lambda that writes only new objects: those that it has written. */
  void checkNewObjects(Routine routine) {
    Function<String, Obligation> broken =
        whose ->
            routine.atExit(
                ProblemKind.INVARIANT,
                "this invariant" + whose + " can be broken when " + routine.subject + " returns");
    others(routine, broken, broken);
  }

  private void others(
      Routine routine, Function<String, Obligation> broken, Function<String, Obligation> violated) {
    ProofContext context = routine.context;
    Value self = context.self;
    context.written.forEach(
        (type, object) -> {
          // A helper's caller answers for the objects that it passed.
          Term other =
              Terms.and(
                  Terms.ne(object, Terms.NULL),
                  self == null ? Terms.TRUE : Terms.ne(object, self.term()),
                  Terms.and(
                      routine.env.parameters().stream()
                          .filter(
                              value ->
                                  context.helper
                                      && hierarchy
                                          .known(value.type())
                                          .filter(known -> !known.isJdk())
                                          .isPresent())
                          .map(value -> Terms.ne(object, value.term()))
                          .toList()));
          String whose = " of another " + type.simpleName() + " that was written to";
          typeClauses.check(
              ClauseKind.INVARIANT,
              new Value(object, type.type()),
              true,
              routine.env,
              other,
              () -> broken.apply(whose));
          typeClauses.check(
              ClauseKind.CONSTRAINT,
              new Value(object, type.type()),
              true,
              routine.env,
              Terms.and(other, typing.exists(object, context.old)),
              () -> violated.apply(whose));
        });
  }

  private void statics(
      Routine routine,
      boolean normal,
      Function<String, Obligation> broken,
      Function<String, Obligation> violated) {
    ProofContext context = routine.context;
    // A helper's caller answers for the helper's own class, and for what was broken before.
    for (ClassInfo type : context.helper ? routine.statics : Set.<ClassInfo>of()) {
      if (!type.equals(task.method().owner())) {
        Term held =
            Terms.and(
                typeClauses
                    .statics(ClauseKind.INVARIANT, type)
                    .map(
                        each ->
                            evaluator.weakened(
                                each.clause().expr(),
                                invariantFormulas.env(each, null, routine.env.in(context.old))))
                    .toList());
        typeClauses.checkStatics(
            ClauseKind.INVARIANT, type, routine.env, held, () -> broken.apply(""));
      }
    }
    for (ClassInfo type :
        context.helper || (!normal && isInitializer(routine))
            ? Set.<ClassInfo>of()
            : routine.statics) {
      typeClauses.checkStatics(
          ClauseKind.INVARIANT, type, routine.env, Terms.TRUE, () -> broken.apply(""));
      if (!type.equals(task.initializing())) {
        typeClauses.checkStatics(
            ClauseKind.CONSTRAINT, type, routine.env, Terms.TRUE, () -> violated.apply(""));
      }
    }
  }

  void lambdaReturned(Site site, Value lambda) {
    typeClauses.check(
        ClauseKind.CONSTRAINT,
        lambda,
        false,
        site.env(),
        Terms.TRUE,
        () ->
            site.obligation(
                ProblemKind.CONSTRAINT,
                "this lambda can violate this constraint of its interface"));
  }
}
