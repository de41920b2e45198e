package dev.bml.verifier.invariant;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.alias.Openings;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.InvariantFormulas;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.spec.Value;
import java.util.List;

/** What holds of objects and classes when a method or lambda starts, or is made. */
final class EntryAssumptions {

  private final Task task;
  private final Aliasing aliasing;
  private final Emitter out;
  private final Heap heap;
  private final ProofNotes notes;
  private final ClauseChecks clauseChecks;
  private final InvariantFormulas invariantFormulas;
  private final TypeClauses typeClauses;

  EntryAssumptions(
      Task task,
      Aliasing aliasing,
      Emitter out,
      Heap heap,
      ProofNotes notes,
      ClauseChecks clauseChecks,
      InvariantFormulas invariantFormulas,
      TypeClauses typeClauses) {
    this.task = task;
    this.aliasing = aliasing;
    this.out = out;
    this.heap = heap;
    this.notes = notes;
    this.clauseChecks = clauseChecks;
    this.invariantFormulas = invariantFormulas;
    this.typeClauses = typeClauses;
  }

  /** Says whether there was anything to assume. */
  boolean assume(Routine routine, ClassInfo type, Env env) {
    int before = out.block().commands().size();
    for (InvariantFormulas.Applicable axiom :
        invariantFormulas.clauses(type, ClauseKind.AXIOM, true, false)) {
      notes.assumed(
          Assumption.Kind.AXIOM,
          "axiom " + BmlPrinter.print(axiom.clause().expr()),
          Place.of(axiom.clause().span()));
      clauseChecks.assume(
          Reason.AXIOM, axiom.clause(), invariantFormulas.env(axiom, null, env), Terms.TRUE);
    }
    for (Openings.Open part :
        routine.constructor || task.initializing() != null
            ? aliasing.openings().of(type)
            : List.<Openings.Open>of()) {
      if (part.field().isStatic() != routine.constructor) {
        notes.assumed(
            Assumption.Kind.SHARED_PART,
            "outside code leaves " + type.simpleName() + "." + part.field().name() + " alone",
            part.place());
      }
    }
    if (!routine.context.helper) {
      routine.statics.stream()
          .filter(each -> !each.equals(task.initializing()))
          .forEach(each -> typeClauses.assumeStatics(each, env, Terms.TRUE));
      if (routine.context.self != null && !routine.constructor) {
        typeClauses.assume(
            ClauseKind.INVARIANT, routine.context.self, routine.below(), env, Terms.TRUE);
      }
    }
    return out.block().commands().size() > before;
  }

  void lambdaMade(Site site, Value lambda) {
    typeClauses.check(
        ClauseKind.INVARIANT,
        lambda,
        false,
        site.env(),
        Terms.TRUE,
        () ->
            site.obligation(
                    ProblemKind.INVARIANT, "this lambda can break this invariant of its interface")
                .help(
                    "implement the interface with a class, or state the fact as a postcondition"));
  }

  /** When a lambda of a static initialiser runs, the class has its non-null fields. */
  void initialised(ClassInfo type) {
    typeClauses
        .unsetFields(type, true)
        .forEach(field -> out.assume(Reason.INITIALISED, Terms.ne(heap.of(field), Terms.NULL)));
  }
}
