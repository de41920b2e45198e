package dev.bml.verifier.translate;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Standpoint;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method without a contract that cannot be overridden: its code says exactly what it
 * does.
 */
final class InlinedCall {
  private final Translation t;
  private final Call call;
  private final Site site;
  private final MethodInfo method;

  InlinedCall(Translation t, Call call) {
    this.t = t;
    this.call = call;
    this.site = call.site();
    this.method = call.method();
  }

  @Nullable Term translate(UnmetCall unmet) {
    t.specs.derived.add("the frame and result of " + method + ", from its code");
    Outcomes outcomes = new Outcomes(t, call);
    // A callee that is verified on its own keeps the invariants; any other is watched like our own
    // code.
    boolean vouched = t.program.policy().answersForItself(method) && !call.contract().isHelper();
    Effects effects = t.analysis.effects(method);
    Exposure exposure = outcomes.exposure(effects, Terms.FALSE);
    if (vouched) {
      t.exposures.before(site, exposure, call.callee());
    }
    unmet.divert();
    if (vouched && site.rigor() != Site.Rigor.TRUSTED && !effects.writesNothing()) {
      t.exposures.visible(site.scope(), exposure);
    }
    Term function = t.analysis.definition(method).isPresent() ? null : outcomes.function();
    State before = t.heap.snapshot(false);
    Value receiver = outcomes.receiver();
    Runnable restore =
        () -> {
          if (vouched && !effects.writesNothing()) {
            t.exposures.after(site, exposure);
            outcomes.constrained(before);
          }
        };
    Term result = run(receiver, vouched, restore);
    restore.run();
    outcomes.returned(receiver, result, before);
    if (function != null && result != null) {
      outcomes.link(result, function, before);
    }
    return call.allocates() && receiver != null ? receiver.term() : result;
  }

  private @Nullable Term run(@Nullable Value receiver, boolean vouched, Runnable restore) {
    List<Standpoint.Unfinished> unfinished = site.scope().standpoint.unfinished;

    if (method.isConstructor() && receiver != null) {
      unfinished.add(new Standpoint.Unfinished(receiver.term(), method.owner()));
    }
    Optional<Term> result =
        site.inline(
            vouched ? Site.Rigor.TRUSTED : Site.Rigor.EXPOSED,
            restore,
            inner -> code(inner, receiver));
    if (method.isConstructor() && receiver != null) {
      unfinished.remove(unfinished.size() - 1);
    }
    return result.orElse(null);
  }

  private Optional<Term> code(Site inner, @Nullable Value receiver) {
    t.inlining.add(method);
    t.inlinedInstructions += method.instructions().size();
    try {
      Env env = Env.of(receiver, call.arguments()).since(t.heap.snapshot(false));
      return Optional.ofNullable(new Activation(t, t.analysis.code(method), inner, env).run());
    } catch (Unsupported | MissingClassException | BadInputException e) {
      t.hints.notInlined.add(method);
      throw new Translation.Restart();
    } finally {
      t.inlining.remove(t.inlining.size() - 1);
    }
  }
}
