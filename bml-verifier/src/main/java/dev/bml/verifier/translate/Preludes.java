package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.call.OpaqueCalls;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Initialisers;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.spec.Value;
import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;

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
    initialise(site, initialisers.startedBy(step.at));
  }

  /** The same for the call that a method reference stands for. */
  public void beforeReference(Site site, AbstractInsnNode made, List<Value> operands) {
    nullSupplies.checkReference(site, made, operands);
    initialise(site, initialisers.startedByReference(made));
  }

  private void initialise(Site site, List<Body> started) {
    Effects effects = initialisers.effects(started);
    if (!effects.writesNothing() || !effects.sees().isEmpty()) {
      opaqueCalls.bounded(
          site,
          "the static initialiser of " + started.get(0).method.owner().simpleName(),
          effects,
          Type.Primitive.VOID,
          0);
    }
  }
}
