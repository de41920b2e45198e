package dev.bml.verifier.call;

import dev.bml.attributes.Type;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.effect.CallBacks;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.frame.ReadChecks;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.spec.JdkOverrides;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides how a call is modelled, and checks what every callee demands. */
public final class Calls {

  private final Hierarchy hierarchy;
  private final CallBacks callBacks;
  private final Aliasing aliasing;
  private final Emitter out;
  private final CollectionCalls collections;
  private final Heap heap;
  private final CallPreconditions callPreconditions;
  private final ContractCalls contractCalls;
  private final InlinedCalls inlinedCalls;
  private final Invariants invariants;
  private final JdkOverrides jdkOverrides;
  private final OpaqueCalls opaqueCalls;
  private final OverridePreconditions overridePreconditions;
  private final ReadChecks readChecks;
  private final Satisfiability satisfiability;
  private final Termination termination;
  private final UnmetCalls unmetCalls;

  Calls(
      Hierarchy hierarchy,
      CallBacks callBacks,
      Aliasing aliasing,
      Emitter out,
      Heap heap,
      CollectionCalls collections,
      CallPreconditions callPreconditions,
      ContractCalls contractCalls,
      InlinedCalls inlinedCalls,
      Invariants invariants,
      JdkOverrides jdkOverrides,
      OpaqueCalls opaqueCalls,
      OverridePreconditions overridePreconditions,
      ReadChecks readChecks,
      Satisfiability satisfiability,
      Termination termination,
      UnmetCalls unmetCalls) {
    this.hierarchy = hierarchy;
    this.callBacks = callBacks;
    this.aliasing = aliasing;
    this.out = out;
    this.heap = heap;
    this.collections = collections;
    this.callPreconditions = callPreconditions;
    this.contractCalls = contractCalls;
    this.inlinedCalls = inlinedCalls;
    this.invariants = invariants;
    this.jdkOverrides = jdkOverrides;
    this.opaqueCalls = opaqueCalls;
    this.overridePreconditions = overridePreconditions;
    this.readChecks = readChecks;
    this.satisfiability = satisfiability;
    this.termination = termination;
    this.unmetCalls = unmetCalls;
  }

  /** Goes on after a normal return, and gives the result or the new object. */
  public @Nullable Term translate(Call call) {
    UnmetRuns unmet = unmetCalls.begin(call);
    collections.before(call);
    Term result =
        unmetCalls.join(
            unmet,
            out.owing(
                collections.gap(call).orElseGet(() -> contractCalls.gap(call)),
                () -> dispatch(call, unmet)));
    collections.after(call, result);
    return result;
  }

  private @Nullable Term dispatch(Call call, UnmetRuns unmet) {
    Contract contract = call.contract();
    if (call.method().isConstructor() && contract.type().type().equals(Type.ClassType.OBJECT)) {
      return call.allocates() ? heap.allocate(Type.ClassType.OBJECT) : null;
    }
    Term nullArgument = out.owing(null, () -> callPreconditions.arguments(call));
    Effects calledBack = callBacks.effects(contract, call.types(), call.instruction());
    boolean callsBackAndWrites =
        calledBack.has(Effects.Flag.WRITES_ALL)
            || calledBack.writes().stream()
                .anyMatch(
                    part -> !(part instanceof Part.Field named) || named.field().isObjectState());
    Term overridden = out.keep(jdkOverrides.isOverridden(call.target(), call.env()));
    List<MethodInfo> hooks = new ArrayList<>();
    Term hooked = hooked(call, hooks);
    invariants.beforeDispatch(call);
    overridePreconditions.check(call);
    Term outside = Terms.or(nullArgument, hooked, Terms.bool(callsBackAndWrites));
    if (overridden.equals(Terms.FALSE) && outside.equals(Terms.FALSE)) {
      return regular(call, calledBack, unmet);
    }
    Term.Var result =
        call.resultType() == Type.Primitive.VOID
            ? null
            : out.variable("result", Sorts.of(call.resultType()));
    Function<Supplier<@Nullable Term>, Runnable> giving =
        way ->
            () -> {
              Term value = way.get();
              if (result != null && value != null) {
                out.assign(result, value);
              }
            };

    if (callsBackAndWrites || !overridden.equals(Terms.FALSE)) {
      invariants.checkInitialised(call, false);
    }
    callPreconditions.checkWithoutContract(call, Terms.not(nullArgument), overridden, outside);
    unmetCalls.divert(unmet);
    out.choose(
        overridden,
        giving.apply(
            () -> out.owing(CallGaps.overridden(call), () -> opaqueCalls.overridden(call))),
        () ->
            out.choose(
                outside,
                giving.apply(
                    () ->
                        out.owing(
                            callsBackAndWrites ? CallGaps.callsBack(call) : out.gap(),
                            () -> opaqueCalls.outsideContract(call, hooks))),
                giving.apply(() -> regular(call, calledBack, unmet))));
    return result == null ? null : out.keep(result);
  }

  /**
   * When the JDK is handed an object with hooks (see {@link CallBacks}), which are added to the
   * list.
   */
  private Term hooked(Call call, List<MethodInfo> hooks) {
    List<Term> ways = new ArrayList<>();
    List<Value> operands = call.contract().isJdk() ? call.operands() : List.of();
    List<Type> parameters = call.method().signature().parameterTypes();
    int first = operands.size() - parameters.size();
    boolean fills = parameters.stream().anyMatch(JdkCollections::fillsFrom);
    for (int i = call.chains() && !fills ? 1 : 0; i < operands.size(); i++) {
      Value operand = operands.get(i);
      Type seenAs = i < first ? call.method().owner().type() : parameters.get(i - first);
      for (MethodInfo hook : callBacks.through(call.contract(), operand.type(), seenAs)) {
        if (i < first
            && call.target().viaSuper()
            && hook.signature().equals(call.method().signature())) {
          continue;
        }
        hooks.add(hook);
        ways.add(
            Terms.and(
                Symbols.instanceOf(operand.term(), hook.owner().type()),
                Terms.not(Symbols.JDK_MADE.apply(operand.term()))));
      }
    }
    return Terms.or(ways);
  }

  private @Nullable Term regular(Call call, Effects calledBack, UnmetRuns unmet) {
    if (call.contract().cases().isEmpty() && inlinedCalls.accepts(call)) {
      invariants.checkInitialised(call, true);
      return inlinedCalls.translate(call, unmet);
    }
    invariants.checkInitialised(call, false);
    termination.atCall(call);
    readChecks.call(call);
    if (!call.chains()) {
      escapes(call);
    } else if (mayThrowOnceHandedOn(call)) {
      out.assign(call.site().routine().published, Terms.TRUE);
    }
    Term result = contractCalls.translate(call, calledBack, unmet, satisfiability.atCall(call));
    if (call.chains()) {
      escapes(call);
    }
    return result;
  }

  private boolean mayThrowOnceHandedOn(Call call) {
    return call.site().routine().constructor
        && aliasing.construction().leaksReceiver(call.target(), true)
        && contractCalls.throwsOnPurpose(call);
  }

  /** The callee may hand on the object under construction, if that is its receiver. */
  private void escapes(Call call) {
    Routine routine = call.site().routine();
    Value self = routine.context.self;
    Value receiver = call.receiver();
    if (routine.constructor
        && self != null
        && receiver != null
        && hierarchy.mayBeBoth(self.type(), receiver.type())
        && aliasing.construction().leaksReceiver(call.target(), false)) {
      invariants.handedOn(
          routine, receiver.term(), aliasing.construction().leaksReceiver(call.target(), true));
    }
  }
}
