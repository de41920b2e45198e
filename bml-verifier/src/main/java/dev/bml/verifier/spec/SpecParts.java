package dev.bml.verifier.spec;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.effect.CallBacks;
import dev.bml.verifier.effect.Definitions;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Purity;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.support.Late;
import dev.bml.verifier.theory.Background;
import dev.bml.verifier.theory.FoldFacts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of this package that others are given, for one translation. Only the assembly holds
 * this record.
 */
public record SpecParts(
    Evaluator evaluator,
    CalleeCode calleeCode,
    Concatenation concatenation,
    FieldReads fieldReads,
    Regions frameRegions,
    InvariantFormulas invariantFormulas,
    JdkOverrides jdkOverrides,
    Measures measures,
    NewArrays newArrays,
    Observations observations,
    PureFunctions pureFunctions,
    Cases specCases,
    Typing typing,
    Lawfulness lawfulness,
    LocationSets sets) {
  public static SpecParts of(
      Task task,
      Program program,
      Hierarchy hierarchy,
      Codes codes,
      JdkValues jdkValues,
      EffectAnalysis analysis,
      Purity purity,
      CallBacks callBacks,
      Recursion recursion,
      Definitions definitions,
      Aliasing aliasing,
      Emitter out,
      Heap heap,
      FoldFacts folds,
      Background background,
      ProofNotes notes) {
    Recursive evaluator = new Recursive();
    Cases specCases = new Cases(out, evaluator);
    Lawfulness lawfulness = new Lawfulness(task, program, analysis.pointsTo(), out);
    ConstantFacts constantFacts = new ConstantFacts(program, out, evaluator, specCases);
    Typing typing = new Typing(hierarchy, out, heap, background.values());
    LocationSets sets = new LocationSets(heap, background.values());
    Regions frameRegions = new Regions(hierarchy, jdkValues, aliasing, heap, evaluator, sets);
    Dependence dependence = new Dependence(task, out, frameRegions, sets);
    ValueOperations valueOperations = new ValueOperations(out, background, folds, typing);
    InvariantFormulas invariantFormulas =
        new InvariantFormulas(task, program, hierarchy, out, heap, background, evaluator, typing);
    ModelFields modelFields =
        new ModelFields(
            hierarchy,
            out,
            background,
            notes,
            evaluator,
            typing,
            heap,
            dependence,
            invariantFormulas);
    NewObjects newObjects = new NewObjects(out, background);
    OwnedFields ownedFields =
        new OwnedFields(program, hierarchy, jdkValues, analysis.pointsTo(), notes, evaluator);
    FieldReads fieldReads =
        new FieldReads(
            task,
            program,
            hierarchy,
            codes,
            definitions,
            aliasing,
            out,
            heap,
            evaluator,
            constantFacts,
            invariantFormulas,
            modelFields,
            newObjects,
            ownedFields,
            lawfulness,
            typing);
    CalleeCode calleeCode =
        new CalleeCode(
            program, hierarchy, analysis, recursion, definitions, notes, evaluator, fieldReads);
    Concatenation concatenation = new Concatenation(out, evaluator, newObjects);

    JdkOverrides jdkOverrides = new JdkOverrides(program, callBacks);
    Measures measures = new Measures(analysis, recursion, evaluator, specCases);
    NewArrays newArrays = new NewArrays(out, heap, newObjects, typing);
    Observations observations = new Observations(out, evaluator, background.values());
    CallGuards callGuards =
        new CallGuards(
            program,
            analysis,
            recursion,
            invariantFormulas,
            measures,
            specCases,
            typing,
            newObjects,
            heap);
    Feasibility feasibility = new Feasibility(evaluator, typing);
    CallFacts callFacts =
        new CallFacts(
            program,
            hierarchy,
            analysis,
            purity,
            recursion,
            out,
            heap,
            notes,
            evaluator,
            callGuards,
            calleeCode,
            feasibility,
            jdkOverrides,
            measures,
            newObjects,
            specCases,
            typing);
    Footprints footprints =
        new Footprints(task, program, jdkValues, analysis, heap, frameRegions, specCases);
    Lookups lookups = new Lookups(hierarchy, lawfulness, evaluator);
    PureFunctions pureFunctions =
        new PureFunctions(
            program,
            analysis,
            purity,
            out,
            callFacts,
            footprints,
            jdkOverrides,
            lookups,
            lawfulness,
            newObjects);
    Operations operations =
        new Operations(hierarchy, out, evaluator, fieldReads, newObjects, typing, valueOperations);
    PureCalls pureCalls =
        new PureCalls(
            program,
            purity,
            recursion,
            out,
            evaluator,
            callFacts,
            callGuards,
            calleeCode,
            invariantFormulas,
            measures,
            newArrays,
            newObjects,
            pureFunctions,
            dependence);
    ExpressionEvaluator expressionEvaluator =
        new ExpressionEvaluator(
            out,
            folds,
            background,
            evaluator,
            concatenation,
            frameRegions,
            invariantFormulas,
            newArrays,
            operations,
            pureCalls,
            typing,
            valueOperations,
            sets);
    evaluator.expressions.set(expressionEvaluator);
    evaluator.calls.set(pureCalls);
    return new SpecParts(
        evaluator,
        calleeCode,
        concatenation,
        fieldReads,
        frameRegions,
        invariantFormulas,
        jdkOverrides,
        measures,
        newArrays,
        observations,
        pureFunctions,
        specCases,
        typing,
        lawfulness,
        sets);
  }

  /** Expressions nest, so the parts that evaluate them are given this before it is complete. */
  private static final class Recursive implements Evaluator {
    final Late<ExpressionEvaluator> expressions = new Late<>();
    final Late<PureCalls> calls = new Late<>();

    @Override
    public Value evaluate(Expr expr, Env env) {
      return expressions.get().evaluate(expr, env);
    }

    @Override
    public Value call(
        MethodRef method,
        @Nullable Value receiver,
        List<Value> arguments,
        boolean dispatched,
        Env env) {
      return calls.get().call(method, receiver, arguments, dispatched, env);
    }
  }
}
