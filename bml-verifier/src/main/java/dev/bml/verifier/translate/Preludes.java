package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.call.OpaqueCalls;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Initialisers;
import dev.bml.verifier.invariant.Invariants;

/** What comes before an instruction, because of where its operands come from and go to. */
public final class Preludes {
  private final Initialisers initialisers;
  private final Invariants invariants;
  private final NullSupplies nullSupplies;
  private final OpaqueCalls opaqueCalls;

  public Preludes(
      Initialisers initialisers,
      Invariants invariants,
      NullSupplies nullSupplies,
      OpaqueCalls opaqueCalls) {
    this.initialisers = initialisers;
    this.invariants = invariants;
    this.nullSupplies = nullSupplies;
    this.opaqueCalls = opaqueCalls;
  }

  void translate(Step step) {
    Site site = step.site;
    nullSupplies.check(step);
    invariants.beforeInstruction(site);
    Effects started = initialisers.effects(step.at);
    if (!started.writesNothing() || !started.sees().isEmpty()) {
      opaqueCalls.bounded(
          site,
          "the static initialiser of "
              + initialisers.startedBy(step.at).get(0).method.owner().simpleName(),
          started,
          Type.Primitive.VOID,
          0);
    }
  }
}
