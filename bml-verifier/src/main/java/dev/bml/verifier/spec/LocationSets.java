package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Arithmetic.le;
import static dev.bml.verifier.il.Arithmetic.lt;
import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.TRUE;
import static dev.bml.verifier.il.Terms.ZERO;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;
import static dev.bml.verifier.il.Terms.ne;
import static dev.bml.verifier.il.Terms.or;
import static dev.bml.verifier.theory.ValueTheory.LOCATION;

import dev.bml.attributes.Type.ValueType.Kind;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.theory.ValueTheory;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Regions as sets of locations. A location is an object, the number of a part of the heap, and an
 * index.
 */
public final class LocationSets {
  private final Heap heap;
  private final ValueTheory values;

  LocationSets(Heap heap, ValueTheory values) {
    this.heap = heap;
    this.values = values;
  }

  /** The {@code \locset} of the regions. It has only locations of objects that exist. */
  Term of(List<Region> regions, State state) {
    Term exists =
        regions.contains(new Region.Everything())
            ? lt(LOCATION.get(0), state.get(Heap.ALLOCATED))
            : TRUE;
    return regions.size() == 1 && regions.get(0) instanceof Region.Members members
        ? members.set()
        : values.define(Kind.LOCSET, null, and(exists, holds(regions, LOCATION)), ZERO);
  }

  Term map(Term set, UnaryOperator<Term> image) {
    return values.map(set, image);
  }

  /** The variables for any location, under so many others. */
  public static List<Term.Bound> any(int level) {
    return LOCATION.stream().map(each -> new Term.Bound(each.name() + level, each.sort())).toList();
  }

  /** A static field is kept at null, and a field has the index 0. */
  public List<Term> location(Part part, Term object, Term index) {
    return part instanceof Part.Field named
        ? List.of(named.field().isStatic() ? NULL : object, heap.number(part), ZERO)
        : List.of(object, heap.number(part), index);
  }

  /** The formula that a location lies in one of the regions. */
  public Term holds(List<Region> regions, List<? extends Term> location) {
    return or(regions.stream().map(region -> holds(region, location)).toList());
  }

  private Term holds(Region region, List<? extends Term> location) {
    Term object = location.get(0);
    Term part = location.get(1);
    Term index = location.get(2);
    if (region instanceof Region.Cell cell) {
      return and(
          eq(part, heap.number(new Part.Field(cell.field()))),
          cell.field().isStatic() ? eq(object, NULL) : is(object, cell.object()),
          eq(index, ZERO));
    } else if (region instanceof Region.Slice slice) {
      return and(
          eq(part, heap.number(Part.elementsOf(slice.element()))),
          is(object, slice.array()),
          Arithmetic.within(ZERO, index, Symbols.LENGTH.apply(slice.array())),
          slice.from() == null ? TRUE : le(slice.from(), index),
          slice.to() == null ? TRUE : le(index, slice.to()));
    } else if (region instanceof Region.Whole whole) {
      return and(lt(ZERO, part), is(object, whole.object().term()));
    } else if (region instanceof Region.Anywhere anywhere) {
      return eq(part, heap.number(anywhere.part()));
    }
    return region instanceof Region.Members members
        ? values.has(Kind.LOCSET, members.set(), location)
        : TRUE;
  }

  private static Term is(Term object, Term named) {
    return and(eq(object, named), ne(named, NULL));
  }

  /**
   * The formula that each location of a region is of an object at or above {@code firstNew}, or
   * lies in a frame.
   */
  Term within(Region region, List<Region> frame, Term firstNew) {
    List<Term> one =
        region instanceof Region.Cell cell
            ? location(new Part.Field(cell.field()), cell.object(), ZERO)
            : region instanceof Region.Slice slice
                    && slice.from() != null
                    && slice.from().equals(slice.to())
                ? location(Part.elementsOf(slice.element()), slice.array(), slice.from())
                : null;
    List<Term.Bound> any = any(0);
    return one != null
        ? holds(frame, one)
        : Terms.forall(
            any, implies(holds(region, any), or(holds(frame, any), le(firstNew, any.get(0)))));
  }

  /** The formula that no location of the set has been written between two states. */
  Term unwritten(Term set, Env env) {
    List<Term.Bound> any = any(env.level);
    return Terms.forall(
        any,
        implies(
            values.has(Kind.LOCSET, set, any),
            eq(Heap.stamp(heap.stamps(env.state), any), Heap.stamp(heap.stamps(env.old), any))));
  }

  /** The formula that all the set's objects are new. */
  Term fresh(Term set, Env env) {
    List<Term.Bound> any = any(env.level);
    return Terms.forall(
        any, implies(values.has(Kind.LOCSET, set, any), Operations.fresh(any.get(0), env)));
  }
}
