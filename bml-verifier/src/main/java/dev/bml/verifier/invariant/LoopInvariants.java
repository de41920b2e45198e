package dev.bml.verifier.invariant;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Expr;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.InvariantFormulas;
import dev.bml.verifier.spec.ProofContext;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses that the clauses of objects and classes hold at a loop's head. */
final class LoopInvariants {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final Evaluator evaluator;
  private final CallBoundaries callBoundaries;
  private final ClauseChecks clauseChecks;
  private final InvariantFormulas invariantFormulas;
  private final TypeClauses typeClauses;
  private final Typing typing;

  LoopInvariants(
      Task task,
      Program program,
      Hierarchy hierarchy,
      Emitter out,
      Heap heap,
      Evaluator evaluator,
      CallBoundaries callBoundaries,
      ClauseChecks clauseChecks,
      InvariantFormulas invariantFormulas,
      TypeClauses typeClauses,
      Typing typing) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
    this.evaluator = evaluator;
    this.callBoundaries = callBoundaries;
    this.clauseChecks = clauseChecks;
    this.invariantFormulas = invariantFormulas;
    this.typeClauses = typeClauses;
    this.typing = typing;
  }

  /**
   * Invariants and constraints usually hold at a loop's head. Where all invariants do, it is a
   * visible state.
   */
  void guess(Site site, LoopHypotheses loop, boolean calls) {
    Routine routine = site.routine();
    ProofContext context = routine.context;

    List<Term> flags = new ArrayList<>();
    Value self = context.self;
    if (self != null) {
      kept(site, loop, self, false, Terms.TRUE, flags);
      if (routine.constructor) {
        loop.guess(null, () -> Terms.not(routine.escaped), null);
        loop.guess(null, () -> Terms.not(routine.published), null);
        typeClauses
            .unsetFields(task.type(), false)
            .forEach(
                field ->
                    loop.guess(
                        null,
                        () -> Terms.ne(heap.read(State.NOW, field, self.term()), Terms.NULL),
                        null));
      }
    }
    context
        .suspects()
        .forEach(
            object ->
                kept(
                    site,
                    loop,
                    object,
                    true,
                    Terms.and(
                        Terms.ne(object.term(), Terms.NULL),
                        self == null ? Terms.TRUE : Terms.ne(object.term(), self.term())),
                    flags));
    for (ClassInfo type : routine.statics) {
      Stream.of(ClauseKind.INVARIANT, ClauseKind.CONSTRAINT)
          .forEach(
              kind ->
                  typeClauses
                      .statics(kind, type)
                      .forEach(
                          clause ->
                              kept(
                                  site,
                                  loop,
                                  clause,
                                  null,
                                  Terms.TRUE,
                                  kind == ClauseKind.INVARIANT ? flags : null)));
    }
    if (calls && site.rigor() != Site.Rigor.TRUSTED) {
      loop.atHead(() -> callBoundaries.visible(site, type -> Terms.and(flags)));
    }
  }

  private void kept(
      Site site, LoopHypotheses loop, Value object, boolean below, Term guard, List<Term> flags) {
    for (ClauseKind kind : List.of(ClauseKind.INVARIANT, ClauseKind.CONSTRAINT)) {
      for (InvariantFormulas.Applicable clause :
          invariantFormulas.clauses(hierarchy.classOf(object.type()), kind, false, below)) {
        Term old =
            kind == ClauseKind.CONSTRAINT
                ? typing.exists(object.term(), site.routine().context.old)
                : Terms.TRUE;
        kept(
            site,
            loop,
            clause,
            object,
            Terms.and(guard, old, invariantFormulas.applies(clause, object)),
            kind == ClauseKind.INVARIANT ? flags : null);
      }
    }
  }

  private void kept(
      Site site,
      LoopHypotheses loop,
      InvariantFormulas.Applicable clause,
      @Nullable Value object,
      Term guard,
      @Nullable List<Term> flags) {
    Routine routine = site.routine();
    if (flags != null
        && object != null
        && object.equals(routine.context.self)
        && routine.leavesAlone(program, clause.clause())) {
      loop.atHead(
          () ->
              clauseChecks.assumeChecked(
                  Reason.FRAME,
                  clause.clause(),
                  invariantFormulas.env(clause, object, site.env()),
                  guard));
      return;
    }
    for (Expr conjunct : clause.clause().expr().conjuncts()) {
      Var flag = out.variable("kept", Sort.Scalar.BOOL);
      try {
        loop.guess(
            BmlPrinter.print(conjunct),
            () -> {
              Value value =
                  evaluator.evaluate(conjunct, invariantFormulas.env(clause, object, site.env()));
              return Terms.implies(guard, Terms.and(value.defined(), value.term()));
            },
            flag);
        Stream.ofNullable(flags).forEach(all -> all.add(flag));
      } catch (Unsupported e) {
        Stream.ofNullable(flags).forEach(all -> all.add(Terms.FALSE));
      }
    }
  }
}
