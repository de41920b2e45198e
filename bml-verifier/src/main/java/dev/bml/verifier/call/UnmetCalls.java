package dev.bml.verifier.call;

import dev.bml.attributes.Type;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.MadeLambdas;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.CodeEffects;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a call on which a waived check before it has failed. The callee's contract then
 * promises nothing, not even its frame, and only the effects of its code are known.
 */
public final class UnmetCalls {

  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final Emitter out;
  private final Heap heap;
  private final Checks checks;
  private final HeapWrites heapWrites;
  private final Invariants invariants;
  private final MadeLambdas madeLambdas;
  private final OpaqueCalls opaqueCalls;
  private final StoredNulls storedNulls;
  private final Typing typing;

  UnmetCalls(
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Emitter out,
      Heap heap,
      Checks checks,
      HeapWrites heapWrites,
      Invariants invariants,
      MadeLambdas madeLambdas,
      OpaqueCalls opaqueCalls,
      StoredNulls storedNulls,
      Typing typing) {
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.out = out;
    this.heap = heap;
    this.checks = checks;
    this.heapWrites = heapWrites;
    this.invariants = invariants;
    this.madeLambdas = madeLambdas;
    this.opaqueCalls = opaqueCalls;
    this.storedNulls = storedNulls;
    this.typing = typing;
  }

  /** Begins the checks before a call. */
  UnmetRuns begin(Call call) {
    out.startCall();
    storedNulls.check(call);
    return new UnmetRuns(call);
  }

  /** Ends them, and goes on with the runs that have passed them. */
  void divert(UnmetRuns unmet) {
    Call call = unmet.call;
    // No run could get past a contract that no body can meet.
    Term vacuous = Terms.bool(out.waivers().hasFailed(ProblemKind.VACUOUS, call.site().place()));
    out.leaveIf(
        Terms.or(out.unmet(), runsFailedLambda(call), vacuous),
        () -> {
          unmet.block = unmet.block == null ? out.newBlock() : unmet.block;
          out.block().jump(unmet.block);
        });
    out.startCall();
  }

  /** Lets the diverted runs make the call too, and gives the result of all runs. */
  @Nullable Term join(UnmetRuns unmet, @Nullable Term result) {
    Block diverted = unmet.block;
    if (diverted == null) {
      return result;
    }
    Var joined = result == null ? null : out.variable("result", Sorts.of(unmet.call.resultType()));
    Block after = out.newBlock();
    leave(joined, result, after);
    out.continueAt(diverted);
    leave(joined, out.owing(CallGaps.unmet(unmet.call), () -> run(unmet.call)), after);
    out.continueAt(after);
    return joined == null ? null : out.keep(joined);
  }

  /** A choice, so that the other runs still show what the callee itself may throw. */
  private Term runsFailedLambda(Call call) {
    return madeLambdas.anyFailed() && mayRunLambdas(call, effects(call))
        ? out.any(Reason.CHOICE, "runs", Sort.Scalar.BOOL)
        : Terms.FALSE;
  }

  private static boolean mayRunLambdas(Call call, Effects effects) {
    return effects.has(Effects.Flag.WRITES_ALL) || JdkFunctions.runsFunctions(call.contract());
  }

  private Effects effects(Call call) {
    return CodeEffects.of(analysis, call.target(), call.types(), call.instruction());
  }

  private void leave(@Nullable Var joined, @Nullable Term result, Block after) {
    if (joined != null && result != null) {
      out.assign(joined, result);
    }
    out.block().jump(after);
  }

  private @Nullable Term run(Call call) {
    Site site = call.site();
    Effects effects = effects(call);

    if (out.waivers().isFollowUp() && mayRunLambdas(call, effects)) {
      madeLambdas.noteRunAfterFault();
    }
    opaqueCalls.permit(site, call.callee(), effects);
    if (!effects.writesNothing() && !call.contract().isJdk()) {
      for (Value operand : call.operands()) {
        invariants.use(operand, site.env());
        invariants.mayBeBroken(site, operand);
      }
    }
    opaqueCalls.havoc(site, effects, call.passesThis() || call.chains());
    Value receiver = call.receiver();
    if (call.chains() && receiver != null) {
      out.defer(
          () ->
              heap.fields().stream()
                  .filter(
                      field ->
                          !field.isStatic()
                              && hierarchy.isSubtype(call.method().owner(), field.owner()))
                  .forEach(
                      field ->
                          heapWrites.havoc(
                              Reason.NO_CONTRACT,
                              field,
                              Heap.holder(field, receiver.term()),
                              Terms.TRUE)));
    }
    storedNulls.mayStore(effects, Terms.TRUE);
    // That the call can throw is a part of the problem that is waived.
    out.leaveIf(
        out.any(Reason.NO_CONTRACT, "throws", Sort.Scalar.BOOL),
        () -> {
          Term thrown = opaqueCalls.exception(Reason.NO_CONTRACT);
          out.assume(Reason.UNDECLARED_THROWABLES, Symbols.EXCUSED.apply(thrown));
          checks.raise(site, thrown, null, call.callee() + " throws");
        });
    return result(call, effects);
  }

  /** The objects that the callee has made need not be in order, and its effects leave them out. */
  private @Nullable Term result(Call call, Effects effects) {
    Type type = call.resultType();
    Term result =
        call.allocates()
            ? heap.allocate(type)
            : type == Type.Primitive.VOID ? null : typing.any(Reason.NO_CONTRACT, "result", type);
    if ((!call.contract().isJdk() || mayRunLambdas(call, effects))
        && (call.chains() || (type.isReference() && !analysis.isImmutable(type)))) {
      heap.mayStoreNull(Terms.TRUE);
      if (result != null) {
        invariants.mayBeBroken(call.site(), new Value(result, type));
      }
    }
    return result;
  }
}
