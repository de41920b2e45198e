package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.Frame;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.theory.FootprintFacts;
import java.util.List;
import java.util.function.Function;

/** States on which locations a function of the stamps depends. */
final class Dependence {
  private final Task task;
  private final Emitter out;
  private final Regions frameRegions;
  private final LocationSets sets;

  Dependence(Task task, Emitter out, Regions frameRegions, LocationSets sets) {
    this.task = task;
    this.out = out;
    this.frameRegions = frameRegions;
    this.sets = sets;
  }

  /**
   * An {@code accessible} clause says nothing of final fields, so it is of no use while some are
   * being set. It is proved only where the guard holds.
   */
  void state(Term use, Frame frame, Env env, Function<Env, Term> guard) {
    if (use instanceof Term.App function
        && function.args().stream().anyMatch(argument -> argument.sort().equals(Heap.STAMPS.sort()))
        && function.op() == Op.APPLY
        && env.unfinished.isEmpty()
        && task.initializing() == null
        && !env.unfolding.contains(this)
        && out.isUnstated(List.of(this, use), 0)) {
      Env inner = env.unfold(this);
      out.assume(
          Reason.FRAME,
          implies(
              guard.apply(inner),
              FootprintFacts.reads(
                  function,
                  sets.of(frameRegions.withGroups(frame.locations(), inner), env.state))));
    }
  }
}
