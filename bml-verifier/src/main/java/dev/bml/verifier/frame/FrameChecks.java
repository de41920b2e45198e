package dev.bml.verifier.frame;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.select;

import dev.bml.verifier.check.FrameLimit;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.LocationSets;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Regions;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Holds reads and writes to the frames that are in force. */
public final class FrameChecks {

  private final Emitter out;
  private final Heap heap;
  private final LocationSets sets;

  public FrameChecks(Emitter out, Heap heap, LocationSets sets) {
    this.sets = sets;
    this.out = out;
    this.heap = heap;
  }

  /** Asserts that every frame allows the region to be written, where the guard holds. */
  public void permit(Site site, Region region, Term guard, Supplier<String> what) {
    for (FrameLimit limit :
        Stream.concat(site.routine().frames.stream(), site.nesting().loopFrames().stream())
            .toList()) {
      keepTo(
          limit,
          site,
          region,
          guard,
          () ->
              what.get()
                  + ", which "
                  + (limit.kind() == ProblemKind.FRAME ? "the frame" : "the loop's frame")
                  + " does not allow");
    }
  }

  public void permitRead(Site site, Region region, Supplier<String> what) {
    if (region instanceof Region.Cell cell && cell.field().isFinal()) {
      return;
    }
    for (FrameLimit limit : site.routine().accessible) {
      keepTo(
          limit,
          site,
          region,
          Terms.TRUE,
          () -> what.get() + ", which the accessible clause does not allow");
    }
  }

  private void keepTo(
      FrameLimit limit, Site site, Region region, Term guard, Supplier<String> message) {
    out.check(
        Terms.implies(
            and(limit.guard(), guard), Regions.allowed(region, limit.regions(), limit.firstNew())),
        () -> site.obligation(limit.kind(), message.get()).clause(limit.clause()));
  }

  /**
   * What a frame says of a variable that a loop has havocked: outside the frame, nothing has
   * changed.
   */
  public List<Term> unchangedOutside(FrameLimit limit, Var variable, boolean total) {
    Part part = heap.partOf(variable);
    State since = limit.since();
    if (since != null && variable.equals(Heap.STAMPS)) {
      return unwrittenOutside(limit, since);
    }
    boolean ranges =
        limit.regions().stream()
            .anyMatch(
                region ->
                    region instanceof Region.Members
                        || (region instanceof Region.Slice slice
                            && (slice.from() != null || slice.to() != null)));
    if (part == null || since == null || (!total && !(ranges && part instanceof Part.Elements))) {
      return List.of();
    }
    Term.Bound object = new Term.Bound("object", Sort.Scalar.REF);
    Term.Bound index = new Term.Bound("index", Sort.Scalar.INT);
    UnaryOperator<Term> at = map -> select(map, object);
    Region region;
    if (part instanceof Part.Field named) {
      region = new Region.Cell(named.field(), object);
      at = named.field().isStatic() ? UnaryOperator.identity() : at;
    } else {
      region =
          new Region.Slice(
              ((Part.Elements) part).kind(), object, ranges ? index : null, ranges ? index : null);
      at = ranges ? map -> select(select(map, object), index) : at;
    }
    // An empty array is within every frame, but has no elements to speak of either.
    return List.of(
        Terms.close(
            Terms.or(
                Terms.not(limit.guard()),
                Regions.allowed(region, limit.regions(), limit.firstNew()),
                eq(at.apply(variable), at.apply(since.get(variable))))));
  }

  /** What a model field stands for is not known location by location. */
  private List<Term> unwrittenOutside(FrameLimit limit, State since) {
    List<Term.Bound> any = LocationSets.any(0);
    return limit.regions().stream().anyMatch(HeapWrites::hidesLocations)
        ? List.of()
        : List.of(
            Terms.forall(
                any,
                Terms.or(
                    Terms.not(limit.guard()),
                    Arithmetic.le(limit.firstNew(), any.get(0)),
                    sets.holds(limit.regions(), any),
                    eq(Heap.stamp(Heap.STAMPS, any), Heap.stamp(since.get(Heap.STAMPS), any)))));
  }
}
