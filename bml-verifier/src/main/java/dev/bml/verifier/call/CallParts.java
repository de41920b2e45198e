package dev.bml.verifier.call;

import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Explanations;
import dev.bml.verifier.check.Hints;
import dev.bml.verifier.check.MadeLambdas;
import dev.bml.verifier.effect.CallBacks;
import dev.bml.verifier.effect.Definitions;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Purity;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.frame.CallFrames;
import dev.bml.verifier.frame.FrameChecks;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.frame.ReadChecks;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.CalleeCode;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.JdkOverrides;
import dev.bml.verifier.spec.Lawfulness;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.spec.PureFunctions;
import dev.bml.verifier.spec.Typing;

/**
 * The parts of this package that others are given, for one translation. Only the assembly holds
 * this record.
 */
public record CallParts(Calls calls, OpaqueCalls opaqueCalls, Satisfiability satisfiability) {
  public static CallParts of(
      Task task,
      Hints hints,
      Program program,
      JdkValues jdkValues,
      EffectAnalysis analysis,
      Recursion recursion,
      Definitions definitions,
      Aliasing aliasing,
      Hierarchy hierarchy,
      Purity purity,
      CallBacks callBacks,
      Emitter out,
      Heap heap,
      ProofNotes notes,
      Evaluator evaluator,
      CalleeCode calleeCode,
      JdkOverrides jdkOverrides,
      Measures measures,
      PureFunctions pureFunctions,
      Cases specCases,
      Typing typing,
      Lawfulness lawfulness,
      Checks checks,
      Explanations explanations,
      ClauseChecks clauseChecks,
      HeapWrites heapWrites,
      MadeLambdas madeLambdas,
      Invariants invariants,
      Inliner inliner,
      LambdaCalls lambdaCalls,
      FrameChecks frameChecks,
      CallFrames callFrames,
      ReadChecks readChecks) {
    CallPreconditions callPreconditions =
        new CallPreconditions(
            hierarchy,
            analysis.pointsTo(),
            new CallerArguments(task, analysis, out),
            out,
            checks,
            specCases,
            typing);
    CallResults callResults =
        new CallResults(
            program, jdkValues, purity, out, heap, calleeCode, invariants, pureFunctions, typing);
    StoredNulls storedNulls = new StoredNulls(program, analysis, out, heap);
    OpaqueCalls opaqueCalls =
        new OpaqueCalls(
            program,
            hierarchy,
            analysis,
            callBacks,
            out,
            heap,
            callResults,
            checks,
            frameChecks,
            heapWrites,
            invariants,
            storedNulls,
            typing);
    UnmetCalls unmetCalls =
        new UnmetCalls(
            hierarchy,
            analysis,
            out,
            heap,
            checks,
            heapWrites,
            invariants,
            madeLambdas,
            opaqueCalls,
            storedNulls,
            typing);
    ContractExceptions contractExceptions =
        new ContractExceptions(
            hierarchy, analysis.pointsTo(), out, checks, clauseChecks, opaqueCalls);
    ContractCalls contractCalls =
        new ContractCalls(
            program,
            analysis,
            purity,
            out,
            heap,
            notes,
            evaluator,
            callFrames,
            callPreconditions,
            callResults,
            clauseChecks,
            explanations,
            heapWrites,
            invariants,
            lambdaCalls,
            measures,
            typing,
            unmetCalls,
            contractExceptions);
    InlinedCalls inlinedCalls =
        new InlinedCalls(
            task,
            hints,
            program,
            analysis,
            definitions,
            heap,
            notes,
            callResults,
            checks,
            inliner,
            invariants,
            unmetCalls);
    OverridePreconditions overridePreconditions =
        new OverridePreconditions(program, callBacks, analysis.pointsTo(), out, checks, specCases);
    Satisfiability satisfiability =
        new Satisfiability(analysis, out, checks, contractCalls, unmetCalls);
    Termination termination = new Termination(recursion, out, measures);
    Calls calls =
        new Calls(
            hierarchy,
            callBacks,
            aliasing,
            out,
            heap,
            new CollectionCalls(hierarchy, analysis.pointsTo(), out, evaluator, checks, lawfulness),
            callPreconditions,
            contractCalls,
            inlinedCalls,
            invariants,
            jdkOverrides,
            opaqueCalls,
            overridePreconditions,
            readChecks,
            satisfiability,
            termination,
            unmetCalls);
    return new CallParts(calls, opaqueCalls, satisfiability);
  }
}
