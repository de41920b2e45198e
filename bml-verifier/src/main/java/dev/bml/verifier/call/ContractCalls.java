package dev.bml.verifier.call;

import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Explanations;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Purity;
import dev.bml.verifier.frame.CallFrame;
import dev.bml.verifier.frame.CallFrames;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Exposure;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Shapes;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Concatenation;
import dev.bml.verifier.spec.ContractReasons;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A call by contract: assert the precondition, havoc the frame, assume the postcondition. */
public final class ContractCalls {

  private final Program program;
  private final EffectAnalysis analysis;
  private final Purity purity;
  private final Emitter out;
  private final Heap heap;
  private final ProofNotes notes;
  private final Evaluator evaluator;
  private final CallFrames callFrames;
  private final CallPreconditions callPreconditions;
  private final CallResults callResults;
  private final ClauseChecks clauseChecks;
  private final Explanations explanations;
  private final HeapWrites heapWrites;
  private final Invariants invariants;
  private final LambdaCalls lambdaCalls;
  private final Measures measures;
  private final Typing typing;
  private final UnmetCalls unmetCalls;
  private final ContractExceptions contractExceptions;

  ContractCalls(
      Program program,
      EffectAnalysis analysis,
      Purity purity,
      Emitter out,
      Heap heap,
      ProofNotes notes,
      Evaluator evaluator,
      CallFrames callFrames,
      CallPreconditions callPreconditions,
      CallResults callResults,
      ClauseChecks clauseChecks,
      Explanations explanations,
      HeapWrites heapWrites,
      Invariants invariants,
      LambdaCalls lambdaCalls,
      Measures measures,
      Typing typing,
      UnmetCalls unmetCalls,
      ContractExceptions contractExceptions) {
    this.program = program;
    this.analysis = analysis;
    this.purity = purity;
    this.out = out;
    this.heap = heap;
    this.notes = notes;
    this.evaluator = evaluator;
    this.callFrames = callFrames;
    this.callPreconditions = callPreconditions;
    this.callResults = callResults;
    this.clauseChecks = clauseChecks;
    this.explanations = explanations;
    this.heapWrites = heapWrites;
    this.invariants = invariants;
    this.lambdaCalls = lambdaCalls;
    this.measures = measures;
    this.typing = typing;
    this.unmetCalls = unmetCalls;
    this.contractExceptions = contractExceptions;
  }

  /** The obligation, if there is one, is that the contract leaves the call some way to end. */
  @Nullable Term translate(
      Call call, Effects calledBack, UnmetRuns unmet, @Nullable Obligation ends) {
    Site site = call.site();
    Contract contract = call.contract();
    MethodInfo method = call.method();
    if (!contract.isJdk() && method.owner().isStub() && method.spec() != null) {
      notes.assumed(Assumption.Kind.LIBRARY_CONTRACT, method.toString(), site.place());
    }
    List<Cases.Entered> cases = out.owing(null, () -> callPreconditions.check(call));

    Effects effects =
        contract.isJdk()
            ? calledBack
            : analysis.effects(call.target(), call.types(), call.instruction());
    LambdaCalls.InPlace callback = lambdaCalls.of(call);
    CallFrame frame =
        callFrames.of(call, callback == null ? cases : callback.casesWithoutIt(), effects);
    noteTrust(call);
    callFrames.permit(frame);
    Exposure exposure =
        invariants.exposure(call, effects, frame.everything()).bounded(frame.unbounded());
    invariants.beforeCall(site, exposure, call.callee());
    unmetCalls.divert(unmet);
    out.probe(ends, true);
    if (!contract.isJdk() && analysis.implementations(call.target()).has(Effects.Flag.DIVERGES)) {
      out.mark(Command.Event.ENDLESS, site.place(), call.callee());
    }
    Term function = callResults.function(call);
    State before = heap.snapshot(false);
    Value receiver = callResults.receiver(call);
    boolean wrote = callFrames.havoc(frame, effects);
    if (wrote || call.resultType().isReference() || !contract.isJdk()) {
      boolean jdkOnly =
          contract.isJdk() && !JdkFunctions.runsFunctions(contract) && !contract.cases().isEmpty();
      heap.grow(jdkOnly ? frame.everything() : Terms.TRUE);
    }
    if (wrote) {
      heapWrites.newEpoch(site.routine().context);
      invariants.afterCall(site, exposure);
      invariants.afterWrites(call, effects);
    }
    if (callback != null) {
      callback.run();
    }
    UnaryOperator<Env> after =
        env ->
            measures
                .limited(contract, env.ofCall(receiver, call.arguments()), true)
                .withOldsOf(env)
                .since(before)
                .withNewborn(call.chains() && receiver != null ? receiver.term() : null)
                .visible(
                    !contract.isHelper() && !method.isConstructor() && !call.target().viaSuper());
    if (wrote) {
      invariants.assumeConstraints(call, before);
    }
    contractExceptions.mayThrow(
        call,
        cases,
        calledBack,
        effects,
        throwsNothing(call),
        after,
        ends,
        () -> {
          if (wrote && !exposure.breaches().isEmpty()) {
            invariants.afterThrow(call, exposure, before);
          }
        });
    Term result = result(call, function, before);
    for (Cases.Entered each : cases) {
      Env env = after.apply(each.env()).withResult(result);
      for (Clause clause : each.spec().ensures()) {
        if (!contract.isJdk() && Exprs.contains(clause.expr(), Expr.Operation.class::isInstance)) {
          // That an index is valid says how long a model sequence is.
          clauseChecks.assumeChecked(
              ContractReasons.promisedBy(contract), clause, env, each.applies());
        } else {
          clauseChecks.assume(ContractReasons.promisedBy(contract), clause, env, each.applies());
        }
        if (contract.isJdk() && Exprs.contains(clause.expr(), Expr.Concat.class::isInstance)) {
          // What the JDK says it has concatenated, it has.
          out.assume(
              Reason.NO_VM_ERRORS,
              implies(each.applies(), Concatenation.fit(evaluator.weakened(clause.expr(), env))));
        }
      }
    }
    components(call, receiver);
    callResults.returned(call, receiver, result, before);
    out.probe(ends, false);
    return call.allocates() && receiver != null ? receiver.term() : result;
  }

  Gap gap(Call call) {
    return CallGaps.of(call, () -> explanations.advice(call.method()));
  }

  /** Whether no body that the call can run throws on purpose. Each answers for its own faults. */
  private boolean throwsNothing(Call call) {
    return call.method().owner().origin() == ClassInfo.Origin.INPUT
        && call.method().hasCode()
        && program.policy().answersForItself(call.method())
        && !throwsOnPurpose(call);
  }

  boolean throwsOnPurpose(Call call) {
    return analysis.implementations(call.target()).has(Effects.Flag.THROWS);
  }

  private void noteTrust(Call call) {
    Site site = call.site();
    Contract contract = call.contract();
    boolean unspecified = contract.cases().isEmpty() && contract.getter() == null;
    if (unspecified && program.policy().trusts(call.method().owner())) {
      notes.assumed(
          Assumption.Kind.TRUSTED_CALL,
          call.method().owner().type().sourceName() + "." + call.method().name(),
          site.place());
    }
  }

  private @Nullable Term result(Call call, @Nullable Term function, State before) {
    Contract contract = call.contract();
    Type type = call.method().signature().returnType();
    if (type == Type.Primitive.VOID) {
      return null;
    } else if (call.receiver() != null && contract.returnsThis()) {
      return call.receiver().term();
    } else if (function != null && !purity.mayAllocate(call.target())) {
      typing.assume(function, type);
      return function;
    }
    Term result = typing.any(ContractReasons.leftOpenBy(contract), "result", type);
    if (function != null) {
      callResults.link(call, result, function, before);
    }
    if (contract.isJdk() && type.isReference() && contract.promisesFresh()) {
      out.assume(
          Reason.JDK_CONTRACT,
          implies(
              Arithmetic.le(before.get(Heap.ALLOCATED), result), Symbols.JDK_MADE.apply(result)));
    }
    return result;
  }

  /** A record's components, and what an inner class captures, need no clauses. */
  private void components(Call call, @Nullable Value object) {
    Contract contract = call.contract();
    if (object != null && call.method().isConstructor() && call.target().isTransparent()) {
      Shapes.storedParameters(call.method())
          .forEach(
              (index, field) -> {
                if (contract.cases().isEmpty()
                    || contract.type().isRecord()
                    || field.is(Opcodes.ACC_SYNTHETIC)) {
                  out.assume(
                      Reason.CALLEE_CODE,
                      Terms.eq(
                          heap.read(State.NOW, field, object.term()),
                          call.arguments().get(index).term()));
                }
              });
    }
  }
}
