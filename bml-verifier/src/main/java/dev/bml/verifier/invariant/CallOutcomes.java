package dev.bml.verifier.invariant;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Type;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Atomicity;
import dev.bml.verifier.effect.CallBacks;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Value;
import java.util.Set;

/**
 * What a call does to invariants beyond restoring them: what it establishes, and what it may break.
 */
final class CallOutcomes {

  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final CallBacks callBacks;
  private final Emitter out;
  private final Heap heap;
  private final CallBoundaries callBoundaries;
  private final Checks checks;
  private final HeapWrites heapWrites;
  private final TypeClauses typeClauses;
  private final WrittenObjects writtenObjects;

  CallOutcomes(
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      CallBacks callBacks,
      Emitter out,
      Heap heap,
      CallBoundaries callBoundaries,
      Checks checks,
      HeapWrites heapWrites,
      TypeClauses typeClauses,
      WrittenObjects writtenObjects) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.callBacks = callBacks;
    this.out = out;
    this.heap = heap;
    this.callBoundaries = callBoundaries;
    this.checks = checks;
    this.heapWrites = heapWrites;
    this.typeClauses = typeClauses;
    this.writtenObjects = writtenObjects;
  }

  /**
   * A lightweight contract lets a part's method throw half-way. Its holder answers for that only as
   * far as a body at hand does so.
   */
  void thrownByPart(Call call, Exposure exposure, State before) {
    Site site = call.site();
    if (!call.contract().isJdk()
        && !analysis.bodies(call.target()).isEmpty()
        && !analysis.implementations(call.target()).has(Effects.Flag.THROWS)) {
      callBoundaries.after(site, Exposure.of(true, Set.of(), false));
    } else if (Atomicity.failsCleanly(analysis, call.target())) {
      callBoundaries.unharmed(site, exposure, before);
    }
  }

  /** What unverified code writes itself, it may leave with any value. */
  private void afterUnverified(Call call, Effects effects) {
    for (FieldInfo field : effects.unwatched()) {
      unwatched(call.site(), call.callee(), field);
      heapWrites.havoc(Reason.NO_CONTRACT, new Region.Anywhere(new Part.Field(field)), Terms.TRUE);
    }
  }

  /** A JDK method that changes its receiver knows nothing of the invariants of a subclass. */
  void beforeInherited(Call call) {
    Site site = call.site();
    Contract contract = call.contract();
    Value receiver = call.receiver();
    if (!contract.isJdk()
        || contract.pure()
        || receiver == null
        || call.chains()
        || contract.type().type().equals(Type.ClassType.OBJECT)) {
      return;
    }
    for (ClassInfo type : hierarchy.subtypes(hierarchy.classOf(receiver.type()))) {
      if (callBacks.isBuiltOnJdk(type)) {
        Value object =
            new Value(
                out.keep(
                    Terms.ite(
                        Symbols.is(receiver.term(), type.type()), receiver.term(), Terms.NULL)),
                type.type());
        writtenObjects.aboutToWrite(site, object);
      }
    }
  }

  /** A helper may have left the objects that it was given in any state. */
  private void afterHelper(Call call) {
    Site site = call.site();
    Contract contract = call.contract();
    if (contract.isHelper() && !contract.pure()) {
      call.operands().forEach(value -> writtenObjects.written(site, value));
      writtenObjects.writtenStatic(site, call.method().owner());
    }
  }

  /** The receiver's constraints hold over the call, whether it returns or throws. */
  void constrained(Call call, State before) {
    Value receiver = call.receiver();
    MethodInfo method = call.method();
    if (receiver != null
        && !method.isConstructor()
        && !call.contract().isHelper()
        && isVerified(call)) {
      Value seen =
          call.target().viaSuper() ? new Value(receiver.term(), method.owner().type()) : receiver;
      typeClauses.assume(ClauseKind.CONSTRAINT, seen, false, call.env().since(before), Terms.TRUE);
    }
  }

  void constructed(Call call, Value object, Env env) {
    boolean verified = isVerified(call);
    Contract contract = call.contract();
    ClassInfo type = call.method().owner();
    if (verified && !contract.isJdk()) {
      typeClauses
          .unsetFields(type, false)
          .forEach(
              field ->
                  out.assume(
                      Reason.NON_NULL,
                      Terms.ne(heap.read(State.NOW, field, object.term()), Terms.NULL)));
    }
    if (contract.isHelper() || !verified) {
      writtenObjects.written(call.site(), object);
    } else {
      typeClauses.assumeInvariants(object, type, env.visible(call.allocates()), Terms.TRUE);
      typeClauses.assume(
          ClauseKind.INITIALLY, new Value(object.term(), type.type()), false, env, Terms.TRUE);
    }
  }

  /** Code that nobody verifies may have stored anything in the fields that it writes. */
  private void unwatched(Site site, String callee, FieldInfo field) {
    ClassInfo owner = field.owner();
    if (field.isStatic()) {
      writtenObjects.writtenStatic(site, owner);
    } else {
      writtenObjects.writtenAny(site, owner);
    }
    if (program.nullity().of(field) > 0) {
      checks.storesNonNull(
          site,
          out.any(Reason.NOT_MODELLED, "stored", Sort.Scalar.BOOL),
          () ->
              site.obligation(
                      ProblemKind.NULLITY,
                      callee
                          + " is not verified, and may store null in "
                          + field.name()
                          + ", which is declared non-null")
                  .help("give the callee's class a specification, so that it is verified too"));
    }
  }

  /** A new object that a verified method returns is in order. */
  void returned(Call call, Term result, Env env, State before) {
    if (isVerified(call) && !call.contract().isHelper() && !call.contract().isJdk()) {
      typeClauses.assume(
          ClauseKind.INVARIANT,
          new Value(result, call.resultType()),
          true,
          env,
          Sorts.isObject(call.resultType())
              ? Arithmetic.le(before.get(Heap.ALLOCATED), result)
              : Terms.FALSE);
    }
  }

  /** Whether the callee's own verification, or its stub, answers for the clauses of its class. */
  private boolean isVerified(Call call) {
    return program.policy().answersForItself(call.method()) || call.method().owner().isStub();
  }

  void afterWrites(Call call, Effects effects) {
    afterHelper(call);
    if (!call.contract().isJdk() && !program.policy().answersForItself(call.method())) {
      afterUnverified(call, effects);
    }
  }
}
