package dev.bml.verifier.translate;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.select;

import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Regions;
import dev.bml.verifier.spec.Standpoint;
import dev.bml.verifier.spec.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes the heap, and holds each change to the frames that are in force. */
final class Writes {
  private final Translation t;

  Writes(Translation t) {
    this.t = t;
  }

  /** Asserts that every frame allows the region to be written, where the guard holds. */
  void permit(Site site, Region region, Term guard, Supplier<String> what) {
    for (Scope.Limit limit :
        Stream.concat(site.scope().frames.stream(), site.scope().loopFrames.stream()).toList()) {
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

  void permitRead(Site site, Region region, Supplier<String> what) {
    if (region instanceof Region.Cell cell && cell.field().isFinal()) {
      return;
    }
    for (Scope.Limit limit : site.scope().accessible) {
      keepTo(
          limit,
          site,
          region,
          Terms.TRUE,
          () -> what.get() + ", which the accessible clause does not allow");
    }
  }

  private void keepTo(
      Scope.Limit limit, Site site, Region region, Term guard, Supplier<String> message) {
    t.out.check(
        Terms.implies(
            and(limit.guard(), guard), Regions.allowed(region, limit.regions(), limit.firstNew())),
        () -> site.obligation(limit.kind(), message.get()).clause(limit.clause()));
  }

  /** The object is null for a static field. */
  void field(Site site, FieldInfo field, @Nullable Value object, Term value) {
    Term holder = object == null ? Terms.NULL : object.term();
    permit(
        site,
        new Region.Cell(field, Heap.holder(field, holder)),
        Terms.TRUE,
        () -> "this writes " + field.name());
    if (object == null) {
      t.exposures.writtenStatic(site, field.owner());
      t.exposures.readersOf(site, field);
    } else {
      // The invariants that may break are those of the state before the write.
      t.specs.invariants.touch(object, site.scope().env);
      t.exposures.written(site, object);
    }
    Var variable = t.heap.of(field);
    t.out.assign(
        variable,
        object == null ? value : Terms.store(variable, Heap.holder(field, holder), value));
    t.out.havoc(Heap.VERSION);
    groups(field, holder, new HashSet<>());
  }

  /** A model field that nothing represents may change with any member of its group. */
  private void groups(FieldInfo member, Term holder, Set<FieldInfo> seen) {
    FieldSpec spec = member.spec();
    for (FieldRef named : spec == null ? List.<FieldRef>of() : spec.groups()) {
      FieldInfo group = t.hierarchy.field(named);
      if (group.isModel() && seen.add(group)) {
        havoc(group, holder, Terms.TRUE);
        groups(group, holder, seen);
      }
    }
  }

  void element(Site site, Type type, Term array, Term index, Term value, Supplier<String> name) {
    permit(
        site,
        new Region.Slice(type, array, index, index),
        Terms.TRUE,
        () -> "this writes an element of " + name.get());
    Var variable = t.heap.elements(type);
    t.out.assign(
        variable, Terms.store(variable, array, Terms.store(select(variable, array), index, value)));
    t.out.havoc(Heap.VERSION);
  }

  /** Gives a region any values, where the guard holds. Its terms must not depend on the heap. */
  void havoc(Region region, Term guard) {
    if (region instanceof Region.Cell cell) {
      havoc(cell.field(), cell.object(), guard);
    } else if (region instanceof Region.Slice slice) {
      havoc(slice, guard);
    } else if (region instanceof Region.Whole whole) {
      t.out.defer(
          () ->
              t.heap.fields().stream()
                  .filter(
                      field ->
                          !field.isStatic()
                              && !field.isFinal()
                              && !field.isObjectState()
                              && t.specs.invariants.mayBe(
                                  whole.object().type(), field.owner().type()))
                  .forEach(field -> havoc(field, whole.object().term(), guard)));
    } else if (region instanceof Region.Anywhere anywhere) {
      Var variable = t.heap.of(anywhere.part());
      t.out.assign(variable, Terms.ite(guard, t.out.any("any", variable.sort()), variable));
    } else {
      throw new IllegalArgumentException("the whole heap is havocked by havocAll");
    }
  }

  void havoc(FieldInfo field, Term object, Term guard) {
    Var variable = t.heap.of(field);
    Term before = field.isStatic() ? variable : select(variable, object);
    Term after = Terms.ite(guard, t.out.any(field.name(), before.sort()), before);
    t.out.assign(variable, field.isStatic() ? after : Terms.store(variable, object, after));
  }

  private void havoc(Region.Slice slice, Term guard) {
    Var variable = t.heap.elements(slice.element());
    Term before = select(variable, slice.array());
    Term after = t.out.any("elements", before.sort());
    if (slice.from() != null && slice.from().equals(slice.to())) {
      after = Terms.store(before, slice.from(), t.out.any("element", Sorts.of(slice.element())));
    } else if (slice.from() != null || slice.to() != null) {
      Term.Bound index = new Term.Bound("index", Sort.Scalar.INT);
      t.out.assume(
          Terms.or(
              and(
                  slice.from() == null ? Terms.TRUE : Arithmetic.le(slice.from(), index),
                  slice.to() == null ? Terms.TRUE : Arithmetic.le(index, slice.to())),
              eq(select(after, index), select(before, index))));
    }
    t.out.assign(variable, Terms.store(variable, slice.array(), Terms.ite(guard, after, before)));
  }

  /**
   * Gives everything that is not final any values. While {@code hidden} holds, the fields of the
   * object under construction are kept.
   */
  void havocAll(Scope scope, Term hidden) {
    Value self = scope.standpoint.self;
    Term kept = t.out.keep(hidden);
    t.out.defer(
        () -> {
          for (Part part : t.heap.parts()) {
            FieldInfo field = part instanceof Part.Field named ? named.field() : null;
            Var variable = t.heap.of(part);
            if (field == null || !field.isFinal()) {
              boolean own =
                  self != null
                      && field != null
                      && !field.isStatic()
                      && !field.isObjectState()
                      && !kept.equals(Terms.FALSE)
                      && t.hierarchy.isSubtype(self.type(), field.owner().type());
              Term before = own && self != null ? t.out.keep(select(variable, self.term())) : null;
              t.out.havoc(variable);
              if (before != null && self != null) {
                t.out.assume(Terms.implies(kept, eq(select(variable, self.term()), before)));
              }
            }
          }
        });
  }

  /** Notes the present heap as one that points to no object made from now on. */
  void newEpoch(Standpoint standpoint) {
    if (standpoint.epoch == null) {
      standpoint.epoch = t.heap.movingSnapshot();
    }
    t.out.defer(standpoint.epoch::copy);
  }

  /**
   * What a frame says of a variable that a loop has havocked: outside the frame, nothing has
   * changed.
   */
  List<Term> unchangedOutside(Scope.Limit limit, Var variable, boolean total) {
    Part part = t.heap.partOf(variable);
    State since = limit.since();
    boolean ranges =
        limit.regions().stream()
            .anyMatch(
                region ->
                    region instanceof Region.Slice slice
                        && (slice.from() != null || slice.to() != null));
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
}
