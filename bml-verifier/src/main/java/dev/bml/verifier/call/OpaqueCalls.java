package dev.bml.verifier.call;

import dev.bml.attributes.Type;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.CallBacks;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.frame.FrameChecks;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Exposure;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Typing;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls that no contract describes: all that is known is a bound on their effects. */
public final class OpaqueCalls {

  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final CallBacks callBacks;
  private final Emitter out;
  private final Heap heap;
  private final CallResults callResults;
  private final Checks checks;
  private final FrameChecks frameChecks;
  private final HeapWrites heapWrites;
  private final Invariants invariants;
  private final StoredNulls storedNulls;
  private final Typing typing;

  OpaqueCalls(
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      CallBacks callBacks,
      Emitter out,
      Heap heap,
      CallResults callResults,
      Checks checks,
      FrameChecks frameChecks,
      HeapWrites heapWrites,
      Invariants invariants,
      StoredNulls storedNulls,
      Typing typing) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.callBacks = callBacks;
    this.out = out;
    this.heap = heap;
    this.callResults = callResults;
    this.checks = checks;
    this.frameChecks = frameChecks;
    this.heapWrites = heapWrites;
    this.invariants = invariants;
    this.storedNulls = storedNulls;
    this.typing = typing;
  }

  /** A call of code of which nothing at all is known. */
  public @Nullable Term unknown(
      Site site, String callee, Type type, boolean allocates, boolean passesThis) {
    return out.owing(
        CallGaps.unknown(site, callee),
        () -> {
          run(site, callee, Effects.unknown(), passesThis);
          return allocates ? heap.allocate(type) : result(site, type, 0);
        });
  }

  public @Nullable Term bounded(Site site, String callee, Effects effects, Type type, int nonNull) {
    return out.owing(
        CallGaps.bounded(callee),
        () -> {
          run(site, callee, effects, false);
          return result(site, type, nonNull);
        });
  }

  /** A call of a JDK method that runs one of the program's overrides. */
  @Nullable Term overridden(Call call) {
    Site site = call.site();

    List<Contract> overrides =
        program.dispatch().bodies(call.contract().type(), call.method()).stream()
            .map(body -> program.contracts().of(body.type(), body.method()))
            .toList();
    List<MethodInfo> hooks = callBacks.behind(call.target());
    Effects effects =
        hooks.isEmpty()
            ? analysis.implementations(call.target())
            : analysis.effects(call.target(), call.types(), call.instruction());
    Term function =
        effects.writesNothing() && !effects.has(Effects.Flag.UNPREDICTABLE)
            ? callResults.function(call)
            : null;
    State before = heap.snapshot(false);
    run(site, call.callee(), effects, call.passesThis());
    if (!hooks.isEmpty() && !effects.has(Effects.Flag.THROWS)) {
      mayThrow(site, call.callee(), List.of());
    }
    Term result =
        result(
            site,
            call.resultType(),
            Stream.concat(
                    overrides.stream(),
                    hooks.isEmpty() ? Stream.empty() : Stream.of(call.contract()))
                .mapToInt(Contract::nonNullResult)
                .min()
                .orElse(0));
    if (result != null && function != null) {
      callResults.link(call, result, function, before, call.resultType().isReference());
    }
    return result;
  }

  /**
   * A call of a JDK method with a null that it does not take, or one that calls back into code with
   * side effects.
   */
  @Nullable Term outsideContract(Call call, List<MethodInfo> hooks) {
    Site site = call.site();

    Effects effects =
        callBacks.with(analysis.effects(call.target(), call.types(), call.instruction()), hooks);
    run(site, call.callee(), effects, call.passesThis() || (call.chains() && !hooks.isEmpty()));
    if (!effects.has(Effects.Flag.THROWS)) {
      mayThrow(site, call.callee(), List.of());
    }
    return call.allocates()
        ? heap.allocate(call.resultType())
        : result(site, call.resultType(), call.contract().nonNullResult());
  }

  private void run(Site site, String callee, Effects effects, boolean passesThis) {
    out.startCall();
    storedNulls.check(site, callee, effects);
    permit(site, callee, effects);
    boolean seesAll = effects.has(Effects.Flag.WRITES_ALL) || effects.has(Effects.Flag.SEES_ALL);
    Exposure exposure =
        invariants.exposure(
            site, seesAll, effects.sees(), passesThis && (seesAll || !effects.sees().isEmpty()));
    invariants.beforeCall(site, exposure, callee);
    if (effects.has(Effects.Flag.DIVERGES)) {
      out.mark(Command.Event.ENDLESS, site.place(), callee);
    }
    storedNulls.mayStore(effects, out.unmet());
    havoc(site, effects, passesThis);
    if (!effects.writesNothing()) {
      invariants.afterCall(site, exposure);
    }
    if (effects.has(Effects.Flag.THROWS)) {
      mayThrow(site, callee, List.of());
    }
  }

  private static List<Region> written(Effects effects) {
    return effects.has(Effects.Flag.WRITES_ALL)
        ? List.of(new Region.Everything())
        : effects.writes().stream().<Region>map(Region.Anywhere::new).toList();
  }

  /** Holds the effects to the frames that are in force. */
  void permit(Site site, String callee, Effects effects) {
    for (Region region : written(effects)) {
      frameChecks.permit(
          site, region, Terms.TRUE, () -> callee + " may write " + region.describe());
    }
    if (effects.has(Effects.Flag.READS_ALL) || !effects.reads().isEmpty()) {
      frameChecks.permitRead(site, new Region.Everything(), () -> callee + " may read anything");
    }
  }

  void havoc(Site site, Effects effects, boolean passesThis) {
    Routine routine = site.routine();
    if (effects.has(Effects.Flag.WRITES_ALL)) {
      heapWrites.havocAll(
          Reason.NO_CONTRACT,
          routine,
          routine.constructor && !passesThis ? Terms.not(routine.escaped) : Terms.FALSE);
    } else {
      written(effects).forEach(region -> heapWrites.havoc(Reason.NO_CONTRACT, region, Terms.TRUE));
    }
    heap.grow();
    if (!effects.writesNothing()) {
      out.havoc(Reason.WRITE, Heap.VERSION);
      heapWrites.newEpoch(routine.context);
    }
  }

  private @Nullable Term result(Site site, Type type, int nonNull) {
    if (type == Type.Primitive.VOID) {
      return null;
    }
    Term result = typing.any(Reason.NO_CONTRACT, "result", type);
    out.assume(Reason.NON_NULL, typing.nonNull(result, type, Math.min(1, nonNull), site.env()));
    return result;
  }

  /** An exception that a callee has thrown. */
  Term exception(Reason reason) {
    heap.grow();
    Term thrown = typing.any(reason, "exception", Type.ClassType.THROWABLE);
    out.assume(Reason.INSTRUCTION, Terms.ne(thrown, Terms.NULL));
    return thrown;
  }

  /**
   * Code without a contract may throw anything. What its declaration does not announce goes to
   * handlers, but is held against no contract.
   */
  void mayThrow(Site site, String callee, List<Type.ClassType> declared) {
    out.leaveIf(
        out.any(Reason.NO_CONTRACT, "throws", Sort.Scalar.BOOL),
        () -> {
          Term thrown = exception(Reason.NO_CONTRACT);
          Term announced =
              Terms.or(
                  Stream.concat(declared.stream(), Stream.of(JavaLang.RUNTIME_EXCEPTION))
                      .map(type -> Symbols.is(thrown, type))
                      .toList());
          out.assume(
              Reason.UNDECLARED_THROWABLES,
              Terms.eq(Symbols.EXCUSED.apply(thrown), Terms.not(announced)));
          checks.raise(site, thrown, null, callee + " throws");
        });
  }

  /** No contract speaks of errors, so one can come out of any callee that a handler waits for. */
  void mayThrowError(Site site, String callee) {
    Type error = JavaLang.ERROR;
    if (site.handlers().caught().stream().anyMatch(type -> hierarchy.mayBeBoth(type, error))) {
      out.leaveIf(
          out.any(Reason.UNDECLARED_THROWABLES, "throws", Sort.Scalar.BOOL),
          () -> {
            Term thrown = exception(Reason.NO_CONTRACT);
            out.assume(
                Reason.UNDECLARED_THROWABLES,
                Terms.and(Symbols.is(thrown, error), Symbols.EXCUSED.apply(thrown)));
            checks.raise(site, thrown, null, callee + " throws");
          });
    }
  }
}
