package dev.bml.verifier.call;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Modifier;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Hints;
import dev.bml.verifier.check.Restart;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Definitions;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Exposure;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.spec.Unfinished;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method without a contract that cannot be overridden: its code says exactly what it
 * does.
 */
public final class InlinedCalls {

  private static final int MAX_CALLEE = 160;

  private static final int MAX_INLINED = 700;

  private static final int MAX_INLINED_BRIEFLY = 60;
  private static final int MAX_NESTING = 4;

  private final Task task;
  private final Hints hints;
  private final Program program;
  private final EffectAnalysis analysis;
  private final Definitions definitions;
  private final Heap heap;
  private final ProofNotes notes;
  private final CallResults callResults;
  private final Checks checks;
  private final Inliner inliner;
  private final Invariants invariants;
  private final UnmetCalls unmetCalls;

  private int instructions;

  InlinedCalls(
      Task task,
      Hints hints,
      Program program,
      EffectAnalysis analysis,
      Definitions definitions,
      Heap heap,
      ProofNotes notes,
      CallResults callResults,
      Checks checks,
      Inliner inliner,
      Invariants invariants,
      UnmetCalls unmetCalls) {
    this.task = task;
    this.hints = hints;
    this.program = program;
    this.analysis = analysis;
    this.definitions = definitions;
    this.heap = heap;
    this.notes = notes;
    this.callResults = callResults;
    this.checks = checks;
    this.inliner = inliner;
    this.invariants = invariants;
    this.unmetCalls = unmetCalls;
  }

  @Nullable Term translate(Call call, UnmetRuns unmet) {
    Site site = call.site();
    MethodInfo method = call.method();
    notes.derived("the frame and result of " + method + ", from its code");

    // A callee that is verified on its own keeps the invariants; any other is watched like our own
    // code.
    boolean verified = program.policy().answersForItself(method) && !call.contract().isHelper();
    Effects effects = analysis.effects(method);
    Exposure exposure = invariants.exposure(call, effects, Terms.FALSE);
    if (verified) {
      invariants.beforeCall(site, exposure, call.callee());
    }
    unmetCalls.divert(unmet);
    if (verified && site.rigor() != Site.Rigor.TRUSTED && !effects.writesNothing()) {
      invariants.enterCallee(site, exposure);
    }
    Term function = definitions.of(method).isPresent() ? null : callResults.function(call);
    State before = heap.snapshot(false);
    Value receiver = callResults.receiver(call);
    Consumer<Site> restore =
        at -> {
          if (verified && !effects.writesNothing()) {
            invariants.afterCall(at, exposure);
            invariants.assumeConstraints(call.at(at), before);
          }
        };
    Site during =
        method.isConstructor() && receiver != null
            ? site.constructing(new Unfinished(receiver.term(), method.owner()))
            : site;
    Term result =
        checks
            .inline(
                during,
                verified ? Site.Rigor.TRUSTED : Site.Rigor.EXPOSED,
                () -> restore.accept(during),
                inner -> code(call, inner, receiver))
            .orElse(null);
    restore.accept(site);
    callResults.returned(call, receiver, result, before);
    if (function != null && result != null) {
      callResults.link(call, result, function, before);
    }
    return call.allocates() && receiver != null ? receiver.term() : result;
  }

  /** Whether the callee's code can be used, and is small enough. */
  boolean accepts(Call call) {
    MethodInfo method = call.method();
    List<MethodInfo> callees = call.site().nesting().callees();
    if (!call.target().isTransparent()
        || callees.size() >= MAX_NESTING
        || callees.contains(method)
        || method.equals(task.method())
        || hints.notInlined.contains(method)
        || (hints.brief && !isNear(method))
        || program.policy().trusts(method.owner())
        || method.has(Modifier.SKIP)) {
      return false;
    }
    int size = method.instructions().size();
    return (size <= 8 || (size <= MAX_CALLEE && instructions + size <= MAX_INLINED))
        && (method.owner().origin() == ClassInfo.Origin.INPUT
            || !analysis.effects(method).has(Effects.Flag.WRITES_ALL));
  }

  private boolean isNear(MethodInfo callee) {
    return instructions + callee.instructions().size() <= MAX_INLINED_BRIEFLY
        && (callee.owner().equals(task.type()) || program.policy().governs(callee.owner()));
  }

  private Optional<Term> code(Call call, Site inner, @Nullable Value receiver) {
    MethodInfo method = call.method();
    instructions += method.instructions().size();
    try {
      Env env = inner.env().ofCall(receiver, call.arguments()).since(heap.snapshot(false));
      return Optional.ofNullable(
          inliner.run(inner.within(inner.nesting().entering(method)), method, env));
    } catch (Unsupported | MissingClassException | BadInputException e) {
      hints.notInlined.add(method);
      throw new Restart();
    }
  }
}
