package dev.bml.verifier.call;

import dev.bml.attributes.Type;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.effect.Purity;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.CalleeCode;
import dev.bml.verifier.spec.ContractReasons;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.PureFunctions;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import org.jspecify.annotations.Nullable;

/** What every way of modelling a call shares: its new object, and what is known of its result. */
public final class CallResults {

  private final Program program;
  private final JdkValues jdkValues;
  private final Purity purity;
  private final Emitter out;
  private final Heap heap;
  private final CalleeCode calleeCode;
  private final Invariants invariants;
  private final PureFunctions pureFunctions;
  private final Typing typing;

  CallResults(
      Program program,
      JdkValues jdkValues,
      Purity purity,
      Emitter out,
      Heap heap,
      CalleeCode calleeCode,
      Invariants invariants,
      PureFunctions pureFunctions,
      Typing typing) {
    this.program = program;
    this.jdkValues = jdkValues;
    this.purity = purity;
    this.out = out;
    this.heap = heap;
    this.calleeCode = calleeCode;
    this.invariants = invariants;
    this.pureFunctions = pureFunctions;
    this.typing = typing;
  }

  /** The object of a {@code new}, or else the receiver. */
  @Nullable Value receiver(Call call) {
    if (!call.allocates()) {
      return call.receiver();
    }
    Term object = heap.allocate(call.resultType());
    if (call.contract().isJdk()) {
      out.assume(Reason.INSTRUCTION, Symbols.JDK_MADE.apply(object));
    }
    return new Value(object, call.resultType());
  }

  /**
   * The term that specifications use for the call's result, in the present state; null if it has
   * none.
   */
  @Nullable Term function(Call call) {
    if (call.method().isConstructor()
        || call.resultType() == Type.Primitive.VOID
        || !purity.isPure(call.target())) {
      return null;
    }
    try {
      if (call.receiver() != null) {
        invariants.use(call.receiver(), call.env());
      }
      Value defined = calleeCode.byDefinition(call.target(), call.env());
      // A definition says nothing of a call that it takes to throw.
      return out.keep(
          defined == null
              ? pureFunctions.result(call.target(), call.env())
              : Terms.ite(
                  defined.defined(),
                  defined.term(),
                  out.any(Reason.NOT_MODELLED, "undefined", Sorts.of(call.resultType()))));
    } catch (Unsupported e) {
      return null;
    }
  }

  /**
   * Ties a result to its function. A new object has no function, but is null, or an equal string,
   * just when that is.
   */
  void link(Call call, Term result, Term function, State before) {
    link(call, result, function, before, purity.mayAllocate(call.target()));
  }

  void link(Call call, Term result, Term function, State before, boolean mayAllocate) {
    if (!mayAllocate) {
      out.assume(Reason.PURITY, Terms.eq(result, function));
      return;
    }
    Term value =
        jdkValues.isImmutable(call.resultType())
            ? Terms.eq(Symbols.KEY.apply(result), Symbols.KEY.apply(function))
            : Terms.TRUE;
    out.assume(
        Reason.PURITY,
        Terms.and(
            value,
            Terms.eq(Terms.eq(result, Terms.NULL), Terms.eq(function, Terms.NULL)),
            Terms.implies(typing.exists(result, before), Terms.eq(result, function))));
  }

  /**
   * What a normal return establishes, beyond the postcondition. The state is that before the call.
   */
  void returned(Call call, @Nullable Value receiver, @Nullable Term result, State before) {
    Contract contract = call.contract();
    Env env = call.site().env().ofCall(receiver, call.arguments()).since(before);
    if (call.method().isConstructor() && receiver != null) {
      invariants.afterConstructor(call, receiver, env);
    } else if (result != null) {
      boolean trusted =
          contract.cases().isEmpty() && program.policy().trusts(call.method().owner());
      out.assume(
          trusted ? Reason.TRUSTED_PACKAGE : ContractReasons.promisedBy(contract),
          typing.nonNull(result, call.resultType(), trusted ? 1 : contract.nonNullResult(), env));
      invariants.afterReturn(call, result, env, before);
    }
  }
}
