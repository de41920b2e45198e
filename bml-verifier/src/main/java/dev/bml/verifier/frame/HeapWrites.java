package dev.bml.verifier.frame;

import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.select;

import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Type;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.spec.LocationSets;
import dev.bml.verifier.spec.ProofContext;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes the heap: by a store, or by giving a region any values. */
public final class HeapWrites {

  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final LocationSets sets;

  public HeapWrites(Hierarchy hierarchy, Emitter out, Heap heap, LocationSets sets) {
    this.sets = sets;
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
  }

  /** A model field that nothing represents may change with any member of its group. */
  private void groups(FieldInfo member, Term holder, Set<FieldInfo> seen) {
    FieldSpec spec = member.spec();
    for (FieldRef named : spec == null ? List.<FieldRef>of() : spec.groups()) {
      FieldInfo group = hierarchy.field(named);
      if (group.isModel() && seen.add(group)) {
        forget(Reason.OUTSIDE_REPRESENTS, group, holder, Terms.TRUE);
        groups(group, holder, seen);
      }
    }
  }

  /** Gives a region any values, where the guard holds. Its terms must not depend on the heap. */
  public void havoc(Reason reason, Region region, Term guard) {
    stamp(region, guard);
    if (region instanceof Region.Members members) {
      out.defer(() -> heap.parts().forEach(part -> havoc(reason, members, part, guard)));
    } else if (region instanceof Region.Cell cell) {
      forget(reason, cell.field(), cell.object(), guard);
    } else if (region instanceof Region.Slice slice) {
      havoc(reason, slice, guard);
    } else if (region instanceof Region.Whole whole) {
      out.defer(
          () ->
              heap.fields().stream()
                  .filter(
                      field ->
                          !field.isStatic()
                              && !field.isFinal()
                              && !field.isObjectState()
                              && hierarchy.mayBeBoth(whole.object().type(), field.owner().type()))
                  .forEach(field -> forget(reason, field, whole.object().term(), guard)));
    } else if (region instanceof Region.Anywhere anywhere) {
      Var variable = heap.of(anywhere.part());
      out.assign(variable, Terms.ite(guard, out.any(reason, "any", variable.sort()), variable));
    } else {
      throw new IllegalArgumentException("the whole heap is havocked by havocAll");
    }
  }

  /** A model field may stand for any location of a set, unless it is known what it depends on. */
  private void havoc(Reason reason, Region.Members members, Part part, Term guard) {
    FieldInfo field = part instanceof Part.Field named ? named.field() : null;
    Term.Bound object = new Term.Bound("object", Sort.Scalar.REF);
    Term.Bound index = new Term.Bound("index", Sort.Scalar.INT);
    Term written =
        field != null && hidesLocations(new Region.Cell(field, object))
            ? guard
            : and(guard, sets.holds(List.of(members), sets.location(part, object, index)));
    if (!written.equals(Terms.FALSE) && (field == null || !field.isFinal())) {
      Var variable = heap.of(part);
      Term before = out.keep(variable);
      UnaryOperator<Term> at =
          map ->
              field == null
                  ? select(select(map, object), index)
                  : field.isStatic() ? map : select(map, object);
      out.havoc(reason, variable);
      out.assume(Reason.FRAME, Terms.or(written, eq(at.apply(variable), at.apply(before))));
    }
  }

  /** Whether the region is a model field, whose group may have members that are not at hand. */
  static boolean hidesLocations(Region region) {
    return region instanceof Region.Cell cell
        && cell.field().isModel()
        && !cell.field().isObjectState();
  }

  /** Gives the region's locations new stamps. */
  private void stamp(Region region, Term guard) {
    heap.ifStamped(
        () -> {
          Term before = out.keep(Heap.STAMPS);
          List<Term.Bound> any = LocationSets.any(0);
          Term written =
              hidesLocations(region) ? guard : and(guard, sets.holds(List.of(region), any));
          out.havoc(Reason.WRITE, Heap.STAMPS);
          out.assume(
              Reason.FRAME,
              Terms.or(written, eq(Heap.stamp(Heap.STAMPS, any), Heap.stamp(before, any))));
        });
  }

  /** Gives one location a new stamp. */
  private void stamp(Part part, Term object, Term index) {
    heap.ifStamped(
        () -> {
          List<Term> at = sets.location(part, object, index);
          Term parts = select(Heap.STAMPS, at.get(0));
          Term row =
              Terms.store(
                  select(parts, at.get(1)),
                  at.get(2),
                  out.any(Reason.WRITE, "stamp", Sort.Scalar.TOKEN));
          out.assign(
              Heap.STAMPS, Terms.store(Heap.STAMPS, at.get(0), Terms.store(parts, at.get(1), row)));
        });
  }

  public void havoc(Reason reason, FieldInfo field, Term object, Term guard) {
    havoc(reason, new Region.Cell(field, object), guard);
  }

  private void forget(Reason reason, FieldInfo field, Term object, Term guard) {
    Var variable = heap.of(field);
    Term before = field.isStatic() ? variable : select(variable, object);
    Term after = Terms.ite(guard, out.any(reason, field.name(), before.sort()), before);
    out.assign(variable, field.isStatic() ? after : Terms.store(variable, object, after));
  }

  private void havoc(Reason reason, Region.Slice slice, Term guard) {
    Var variable = heap.elements(slice.element());
    Term before = select(variable, slice.array());
    Term after = out.any(reason, "elements", before.sort());
    if (slice.from() != null && slice.from().equals(slice.to())) {
      after =
          Terms.store(before, slice.from(), out.any(reason, "element", Sorts.of(slice.element())));
    } else if (slice.from() != null || slice.to() != null) {
      Term.Bound index = new Term.Bound("index", Sort.Scalar.INT);
      out.assume(
          Reason.FRAME,
          Terms.or(
              and(
                  slice.from() == null ? Terms.TRUE : Arithmetic.le(slice.from(), index),
                  slice.to() == null ? Terms.TRUE : Arithmetic.le(index, slice.to())),
              eq(select(after, index), select(before, index))));
    }
    out.assign(variable, Terms.store(variable, slice.array(), Terms.ite(guard, after, before)));
  }

  /**
   * Gives everything that is not final any values. While {@code hidden} holds, the fields of the
   * object under construction are kept.
   */
  public void havocAll(Reason reason, Routine routine, Term hidden) {
    Value self = routine.context.self;
    Term kept = out.keep(hidden);
    heap.ifStamped(() -> out.havoc(reason, Heap.STAMPS));
    out.defer(
        () -> {
          for (Part part : heap.parts()) {
            FieldInfo field = part instanceof Part.Field named ? named.field() : null;
            Var variable = heap.of(part);
            if (field == null || !field.isFinal()) {
              boolean own =
                  self != null
                      && field != null
                      && !field.isStatic()
                      && !field.isObjectState()
                      && !kept.equals(Terms.FALSE)
                      && hierarchy.isSubtype(self.type(), field.owner().type());
              Term before = own && self != null ? out.keep(select(variable, self.term())) : null;
              out.havoc(reason, variable);
              if (before != null && self != null) {
                out.assume(
                    Reason.EFFECTS, Terms.implies(kept, eq(select(variable, self.term()), before)));
              }
            }
          }
        });
  }

  /** Notes the present heap as one that points to no object made from now on. */
  public void newEpoch(ProofContext context) {
    if (context.epoch == null) {
      context.epoch = heap.movingSnapshot();
    }
    out.defer(context.epoch::copy);
  }

  /** The holder is that of a field which is not static. */
  public void store(FieldInfo field, @Nullable Term holder, Term value) {
    stamp(
        new Part.Field(field),
        holder == null ? Terms.NULL : Heap.holder(field, holder),
        Terms.ZERO);
    Var variable = heap.of(field);
    out.assign(
        variable,
        holder == null ? value : Terms.store(variable, Heap.holder(field, holder), value));
    out.havoc(Reason.WRITE, Heap.VERSION);
    groups(field, holder == null ? Terms.NULL : holder, new HashSet<>());
  }

  public void store(Type element, Term array, Term index, Term value) {
    stamp(Part.elementsOf(element), array, index);
    Var variable = heap.elements(element);
    out.assign(
        variable, Terms.store(variable, array, Terms.store(select(variable, array), index, value)));
    out.havoc(Reason.WRITE, Heap.VERSION);
  }
}
