package dev.bml.verifier.pointsto;

import dev.bml.verifier.support.Graphs;
import java.util.Set;
import java.util.stream.Stream;

/** The things that code which is not at hand can get hold of. */
public final class Exposed {
  private final Set<Thing> seen;
  private final Set<Thing> changeable;

  Exposed(Solution solution) {
    Set<Thing> given = solution.graph.outside.objects();
    solution.graph.things.stream()
        .filter(thing -> thing.kind == Thing.Kind.OUTSIDE)
        .forEach(given::add);
    given.addAll(solution.graph.members);
    this.seen =
        Graphs.reached(
            given, thing -> thing.kind == Thing.Kind.LAMBDA ? thing.elements() : thing.contents());
    this.changeable =
        Graphs.reached(
            given,
            thing ->
                thing.facts.readOnly()
                    ? thing.elements()
                    : Stream.concat(thing.elements().stream(), thing.basis.objects().stream())
                        .toList());
  }

  /** Whether it can see the thing, if only through a read-only view. */
  public boolean isSeen(Thing thing) {
    return seen.contains(thing);
  }

  public boolean isChangeable(Thing thing) {
    return (thing.isCrowd || changeable.contains(thing)) && !thing.facts.readOnly();
  }

  Set<Thing> seen() {
    return seen;
  }
}
