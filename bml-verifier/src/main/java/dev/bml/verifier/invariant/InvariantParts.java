package dev.bml.verifier.invariant;

import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Hints;
import dev.bml.verifier.effect.CallBacks;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.InvariantFormulas;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.spec.Typing;

/** Puts the parts of this package together, for one translation. */
public final class InvariantParts {
  private InvariantParts() {}

  public static Invariants of(
      Task task,
      Hints hints,
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      CallBacks callBacks,
      Recursion recursion,
      Aliasing aliasing,
      Emitter out,
      Heap heap,
      ProofNotes notes,
      Evaluator evaluator,
      Checks checks,
      ClauseChecks clauseChecks,
      HeapWrites heapWrites,
      InvariantFormulas invariantFormulas,
      Typing typing) {
    TypeClauses typeClauses =
        new TypeClauses(program, hierarchy, out, heap, evaluator, clauseChecks, invariantFormulas);
    WrittenObjects writtenObjects =
        new WrittenObjects(hints, hierarchy, aliasing, out, invariantFormulas, typeClauses, typing);
    CallBoundaries callBoundaries =
        new CallBoundaries(
            task,
            program,
            hierarchy,
            aliasing,
            out,
            heap,
            clauseChecks,
            invariantFormulas,
            typeClauses,
            hints);
    CallOutcomes callOutcomes =
        new CallOutcomes(
            program,
            hierarchy,
            analysis,
            callBacks,
            out,
            heap,
            callBoundaries,
            checks,
            heapWrites,
            typeClauses,
            writtenObjects);
    Exposures exposures = new Exposures(task, program, hierarchy, analysis, aliasing);
    ConstructionChecks constructionChecks =
        new ConstructionChecks(
            task, program, hierarchy, analysis, recursion, out, checks, typeClauses);
    EntryAssumptions entryAssumptions =
        new EntryAssumptions(
            task, aliasing, out, heap, notes, clauseChecks, invariantFormulas, typeClauses);
    ExitChecks exitChecks =
        new ExitChecks(
            task,
            program,
            hierarchy,
            evaluator,
            clauseChecks,
            invariantFormulas,
            typeClauses,
            typing);
    LoopInvariants loopInvariants =
        new LoopInvariants(
            task,
            program,
            hierarchy,
            out,
            heap,
            evaluator,
            callBoundaries,
            clauseChecks,
            invariantFormulas,
            typeClauses,
            typing);
    return new VisibleStates(
        callBoundaries,
        callOutcomes,
        constructionChecks,
        entryAssumptions,
        exitChecks,
        exposures,
        new InitialisationChecks(task, hierarchy, analysis, out, heap, typeClauses),
        invariantFormulas,
        loopInvariants,
        writtenObjects);
  }
}
