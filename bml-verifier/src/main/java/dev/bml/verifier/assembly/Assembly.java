package dev.bml.verifier.assembly;

import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.call.CallParts;
import dev.bml.verifier.call.Calls;
import dev.bml.verifier.call.Inliner;
import dev.bml.verifier.call.LambdaCalls;
import dev.bml.verifier.call.OpaqueCalls;
import dev.bml.verifier.call.Satisfiability;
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
import dev.bml.verifier.explain.SourceExplanations;
import dev.bml.verifier.explain.Watches;
import dev.bml.verifier.frame.CallFrames;
import dev.bml.verifier.frame.FrameChecks;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.frame.ReadChecks;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.HeapView;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Waivers;
import dev.bml.verifier.infer.Guesser;
import dev.bml.verifier.invariant.InvariantParts;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.CalleeCode;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Concatenation;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.FieldReads;
import dev.bml.verifier.spec.InvariantFormulas;
import dev.bml.verifier.spec.JdkOverrides;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.NewArrays;
import dev.bml.verifier.spec.Observations;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.spec.PureFunctions;
import dev.bml.verifier.spec.Regions;
import dev.bml.verifier.spec.SpecParts;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.support.Late;
import dev.bml.verifier.theory.Background;
import dev.bml.verifier.theory.FoldFacts;
import dev.bml.verifier.translate.Accesses;
import dev.bml.verifier.translate.Asserts;
import dev.bml.verifier.translate.Assignments;
import dev.bml.verifier.translate.Blocks;
import dev.bml.verifier.translate.Bodies;
import dev.bml.verifier.translate.BuiltInCalls;
import dev.bml.verifier.translate.Claims;
import dev.bml.verifier.translate.ClauseWalk;
import dev.bml.verifier.translate.Declarations;
import dev.bml.verifier.translate.DynamicCalls;
import dev.bml.verifier.translate.Entry;
import dev.bml.verifier.translate.Escapes;
import dev.bml.verifier.translate.Exits;
import dev.bml.verifier.translate.Initializers;
import dev.bml.verifier.translate.InstructionSteps;
import dev.bml.verifier.translate.Invocations;
import dev.bml.verifier.translate.LambdaCreation;
import dev.bml.verifier.translate.LoopHeads;
import dev.bml.verifier.translate.ModelBodies;
import dev.bml.verifier.translate.NullSupplies;
import dev.bml.verifier.translate.Numbers;
import dev.bml.verifier.translate.Operands;
import dev.bml.verifier.translate.Points;
import dev.bml.verifier.translate.Preludes;
import dev.bml.verifier.translate.Sites;
import dev.bml.verifier.translate.TaskTranslation;
import dev.bml.verifier.translate.lambda.Adaptation;
import dev.bml.verifier.translate.lambda.LambdaArguments;
import dev.bml.verifier.translate.lambda.LambdaBodies;
import dev.bml.verifier.translate.lambda.LambdaTranslation;
import dev.bml.verifier.translate.lambda.LambdasInPlace;
import dev.bml.verifier.translate.lambda.LaterCalls;
import dev.bml.verifier.translate.loop.LoopCandidates;
import dev.bml.verifier.translate.loop.LoopClauses;
import dev.bml.verifier.translate.loop.LoopGuesser;
import dev.bml.verifier.translate.loop.LoopTranslation;

/**
 * Makes the parts of one attempt at a translation, lowest first, and hands each those that it uses.
 */
final class Assembly {
  private Assembly() {}

  static TaskTranslation of(Analyses analyses, Task task, Waivers waivers, Hints hints) {
    Program program = analyses.program();
    Codes codes = analyses.codes();
    JdkValues jdkValues = analyses.jdkValues();
    EffectAnalysis analysis = analyses.analysis();
    Recursion recursion = analyses.recursion();
    Definitions definitions = analyses.definitions();
    Aliasing aliasing = analyses.aliasing();
    Hierarchy hierarchy = program.hierarchy();
    Purity purity = analysis.purity();
    CallBacks callBacks = analysis.callBacks();
    Emitter out = new Emitter(waivers);
    Heap heap = new Heap(out);
    FoldFacts folds = new FoldFacts();
    Background background = new Background(program, folds, task.method());
    ProofNotes notes = new ProofNotes();

    SpecParts spec =
        SpecParts.of(
            task,
            program,
            hierarchy,
            codes,
            jdkValues,
            analysis,
            purity,
            callBacks,
            recursion,
            definitions,
            aliasing,
            out,
            heap,
            folds,
            background,
            notes);
    Evaluator evaluator = spec.evaluator();
    CalleeCode calleeCode = spec.calleeCode();
    Concatenation concatenation = spec.concatenation();
    FieldReads fieldReads = spec.fieldReads();
    Regions frameRegions = spec.frameRegions();
    InvariantFormulas invariantFormulas = spec.invariantFormulas();
    JdkOverrides jdkOverrides = spec.jdkOverrides();
    Measures measures = spec.measures();
    NewArrays newArrays = spec.newArrays();
    Observations observations = spec.observations();
    PureFunctions pureFunctions = spec.pureFunctions();
    Cases specCases = spec.specCases();
    Typing typing = spec.typing();

    Checks checks = new Checks(hierarchy, out, heap);
    HeapView heapView = heap;
    Watches watches = new Watches(task, hierarchy, heapView, observations);
    Explanations explanations = new SourceExplanations(hierarchy, watches);
    ClauseChecks clauseChecks = new ClauseChecks(out, evaluator, explanations);
    HeapWrites heapWrites = new HeapWrites(hierarchy, out, heap, spec.sets());
    MadeLambdas madeLambdas = new MadeLambdas(hints);
    Invariants invariants =
        InvariantParts.of(
            task,
            hints,
            program,
            hierarchy,
            analysis,
            callBacks,
            recursion,
            aliasing,
            out,
            heap,
            notes,
            evaluator,
            checks,
            clauseChecks,
            heapWrites,
            invariantFormulas,
            typing);

    // Code contains calls and lambdas, which contain code.
    Late<Bodies> walker = new Late<>();
    Late<LambdaCalls> inPlace = new Late<>();
    Late<LambdaCreation> creation = new Late<>();
    Inliner inliner =
        (site, callee, env) ->
            walker.get().run(site, codes.of(callee), env, program.policy().wraps(callee));
    LambdaCalls lambdaCalls = call -> inPlace.get().of(call);
    LambdaCreation lambdaCreation =
        (step, lambda, captured) -> creation.get().translate(step, lambda, captured);

    FrameChecks frameChecks = new FrameChecks(out, heap, spec.sets());
    CallFrames callFrames =
        new CallFrames(program, hierarchy, out, heap, frameChecks, frameRegions, heapWrites);

    ReadChecks readChecks =
        new ReadChecks(program, hierarchy, analysis, evaluator, frameChecks, frameRegions);

    CallParts callParts =
        CallParts.of(
            task,
            hints,
            program,
            jdkValues,
            analysis,
            recursion,
            definitions,
            aliasing,
            hierarchy,
            purity,
            callBacks,
            out,
            heap,
            notes,
            evaluator,
            calleeCode,
            jdkOverrides,
            measures,
            pureFunctions,
            specCases,
            typing,
            spec.lawfulness(),
            checks,
            explanations,
            clauseChecks,
            heapWrites,
            madeLambdas,
            invariants,
            inliner,
            lambdaCalls,
            frameChecks,
            callFrames,
            readChecks);
    Calls calls = callParts.calls();
    OpaqueCalls opaqueCalls = callParts.opaqueCalls();
    Satisfiability satisfiability = callParts.satisfiability();

    Assignments assignments = new Assignments(out, frameChecks, heapWrites, invariants);
    Claims claims =
        new Claims(program, out, notes, evaluator, clauseChecks, explanations, specCases);
    Blocks blocks =
        new Blocks(out, heap, evaluator, clauseChecks, frameRegions, heapWrites, typing);
    Points points =
        new Points(
            program,
            hierarchy,
            out,
            heap,
            claims,
            blocks,
            evaluator,
            assignments,
            checks,
            clauseChecks,
            typing,
            aliasing.ghosts());
    Sites sites = new Sites(hierarchy, out, analysis.pointsTo());
    Initializers initializers = new Initializers(hierarchy, out, heap, points, sites);
    LoopGuesser guesser = new Guesser(program);
    LoopCandidates loopCandidates =
        new LoopCandidates(task, out, heap, folds, evaluator, guesser, invariants);
    LoopClauses loopClauses = new LoopClauses(out, evaluator, clauseChecks, frameRegions);
    LoopHeads loopHeads =
        new LoopTranslation(
            out, heap, notes, frameChecks, heapWrites, loopCandidates, loopClauses, typing);
    Asserts asserts = new Asserts(program, analysis, purity, out, checks);
    Escapes escapes = new Escapes(out, invariants, analyses.aliasing().construction());
    Operands operands = new Operands(out, assignments, checks, explanations);
    Accesses accesses =
        new Accesses(
            program,
            hierarchy,
            out,
            heap,
            asserts,
            assignments,
            checks,
            escapes,
            fieldReads,
            frameChecks,
            invariants,
            newArrays,
            operands,
            typing);
    DynamicCalls dynamicCalls =
        new DynamicCalls(
            program,
            hierarchy,
            analysis,
            definitions,
            out,
            heap,
            evaluator,
            calls,
            concatenation,
            escapes,
            lambdaCreation,
            opaqueCalls,
            typing);
    BuiltInCalls builtInCalls =
        new BuiltInCalls(
            hierarchy, out, heap, checks, frameChecks, invariants, newArrays, operands, typing);
    Invocations invocations =
        new Invocations(
            program,
            hierarchy,
            analysis,
            out,
            builtInCalls,
            calls,
            dynamicCalls,
            escapes,
            initializers,
            invariants,
            madeLambdas,
            opaqueCalls,
            operands,
            typing);
    Numbers numbers = new Numbers(out, checks, operands);
    NullSupplies nullSupplies =
        new NullSupplies(analysis.pointsTo(), out, checks, operands, typing);
    Preludes preludes =
        new Preludes(analysis.initialisers(), invariants, nullSupplies, opaqueCalls);
    InstructionSteps steps =
        new InstructionSteps(
            out,
            accesses,
            checks,
            dynamicCalls,
            explanations,
            invocations,
            numbers,
            operands,
            preludes);
    Bodies bodies = new Bodies(task, hierarchy, out, initializers, loopHeads, points, sites, steps);

    LambdaArguments lambdaArguments = new LambdaArguments(out, evaluator, typing);
    Adaptation adaptation = new Adaptation(hierarchy, out, checks, typing);
    LambdaBodies lambdaBodies =
        new LambdaBodies(
            task,
            program,
            hierarchy,
            codes,
            adaptation,
            bodies,
            calls,
            checks,
            opaqueCalls,
            preludes);
    LambdasInPlace lambdasInPlace =
        new LambdasInPlace(
            hints,
            out,
            heap,
            notes,
            evaluator,
            checks,
            frameChecks,
            heapWrites,
            invariants,
            lambdaArguments,
            lambdaBodies,
            madeLambdas,
            specCases);
    Entry entry =
        new Entry(
            task,
            program,
            hierarchy,
            out,
            heap,
            notes,
            checks,
            clauseChecks,
            frameRegions,
            invariants,
            measures,
            spec.lawfulness(),
            specCases,
            typing);
    Exits exits = new Exits(out, clauseChecks, fieldReads, invariants, typing);
    LaterCalls laterCalls =
        new LaterCalls(
            task,
            program,
            hierarchy,
            analysis,
            out,
            heap,
            adaptation,
            checks,
            entry,
            exits,
            heapWrites,
            invariants,
            lambdaArguments,
            lambdaBodies,
            measures,
            analyses.aliasing().construction());
    LambdaTranslation lambdaTranslation =
        new LambdaTranslation(
            task,
            program,
            hierarchy,
            analysis,
            out,
            heap,
            checks,
            invariants,
            laterCalls,
            madeLambdas,
            typing);
    ClauseWalk clauseWalk =
        new ClauseWalk(program, recursion, out, evaluator, checks, measures, readChecks, typing);
    ModelBodies modelBodies =
        new ModelBodies(out, evaluator, claims, clauseChecks, clauseWalk, exits, typing);
    walker.set(bodies);
    inPlace.set(lambdasInPlace);
    creation.set(lambdaTranslation);
    return new TaskTranslation(
        task,
        program,
        out,
        heap,
        background,
        notes,
        bodies,
        checks,
        entry,
        exits,
        explanations,
        modelBodies,
        satisfiability,
        new Declarations(
            task,
            program,
            aliasing,
            out,
            heap,
            clauseWalk,
            heapWrites,
            invariantFormulas,
            frameRegions,
            evaluator,
            typing));
  }
}
