package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Arithmetic.le;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.or;

import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.alias.Ownership;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates locations, and says when one region lies within others. */
public final class Regions {

  private final Hierarchy hierarchy;
  private final JdkValues jdkValues;
  private final Aliasing aliasing;
  private final Heap heap;
  private final Evaluator evaluator;
  private final LocationSets sets;

  Regions(
      Hierarchy hierarchy,
      JdkValues jdkValues,
      Aliasing aliasing,
      Heap heap,
      Evaluator evaluator,
      LocationSets sets) {
    this.sets = sets;
    this.hierarchy = hierarchy;
    this.jdkValues = jdkValues;
    this.aliasing = aliasing;
    this.heap = heap;
    this.evaluator = evaluator;
  }

  /** The regions that are named. Locals are not among them. */
  public List<Region> named(List<Location> locations, Env env) {
    return evaluate(locations, env, false);
  }

  /** The same, with the members of each data group. */
  public List<Region> withGroups(List<Location> locations, Env env) {
    return evaluate(locations, env, true);
  }

  private List<Region> evaluate(List<Location> locations, Env env, boolean groups) {
    Set<Region> regions = new LinkedHashSet<>();
    locations.forEach(location -> add(location, env, groups ? 0 : -1, regions));
    return List.copyOf(regions);
  }

  /**
   * The depth counts the {@code maps} clauses that led here; it is negative if groups are left
   * closed.
   */
  private void add(Location location, Env env, int depth, Set<Region> into) {
    if (location instanceof Location.Everything) {
      into.add(new Region.Everything());
    } else if (location instanceof Location.Members members) {
      into.add(new Region.Members(sets, evaluator.evaluate(members.set(), env).term()));
    } else if (location instanceof Location.Field named) {
      field(
          hierarchy.field(named.field()),
          named.receiver() == null ? null : evaluator.evaluate(named.receiver(), env),
          env,
          depth,
          into);
    } else if (location instanceof Location.AllStatics statics) {
      hierarchy.get(statics.owner()).fields().stream()
          .filter(field -> field.isStatic() && !field.isFinal())
          .forEach(field -> field(field, null, env, depth, into));
    } else if (location instanceof Location.AllFields all) {
      Value object = evaluator.evaluate(all.receiver(), env).trusted();
      into.add(
          object.type() instanceof Type.ArrayType array
              ? new Region.Slice(array.element(), object.term(), null, null)
              : new Region.Whole(object));
      for (ClassInfo type :
          depth < 0
              ? Set.<ClassInfo>of()
              : hierarchy.known(object.type()).map(hierarchy::related).orElse(Set.of())) {
        type.fields().stream()
            .filter(group -> !type.isJdk() && group.node() == null && !group.isStatic())
            .forEach(group -> field(group, object, env, depth, into));
      }
      if (jdkValues.mayHaveState(object.type())) {
        hierarchy.objectState().ifPresent(state -> field(state, object, env, depth, into));
      }
    } else if (location instanceof Location.Elements elements
        && elements.array().type() instanceof Type.ArrayType type) {
      into.add(
          new Region.Slice(
              type.element(),
              evaluator.evaluate(elements.array(), env).term(),
              elements.from() == null ? null : evaluator.evaluate(elements.from(), env).term(),
              elements.to() == null ? null : evaluator.evaluate(elements.to(), env).term()));
    }
  }

  private void field(
      FieldInfo field, @Nullable Value object, Env env, int depth, Set<Region> into) {
    if (!into.add(
            new Region.Cell(field, object == null ? Terms.NULL : Heap.holder(field, object.term())))
        || depth < 0
        || field.node() != null) {
      return;
    }
    for (ClassInfo type : related(field, object)) {
      for (FieldInfo member : type.fields()) {
        FieldSpec spec = member.spec();
        Value holder =
            member.isStatic() || object == null ? null : new Value(object.term(), type.type());
        if (spec == null || (holder == null && !member.isStatic())) {
          continue;
        } else if (spec.groups().stream().anyMatch(group -> hierarchy.field(group).equals(field))) {
          field(member, holder, env, depth, into);
        }
        for (FieldSpec.Maps maps : spec.maps()) {
          if (hierarchy.field(maps.group()).equals(field)) {
            if (depth > 3) {
              throw new Unsupported(
                  "the data group " + field.name() + ", which maps into itself without end");
            }
            add(maps.location(), env.enter(holder, List.of()), depth + 1, into);
          }
        }
      }
    }
  }

  /**
   * What a data group maps into itself through fields that may hold anyone's objects, each with the
   * condition on the holder's class.
   */
  public Map<Region, Term> borrowed(Region region, Env env) {
    Map<Region, Term> found = new LinkedHashMap<>();
    if (!(region instanceof Region.Cell cell)
        || cell.field().node() != null
        || cell.field().isObjectState()) {
      return found;
    }
    for (ClassInfo type : related(cell.field(), null)) {
      for (FieldInfo member : type.fields()) {
        FieldSpec spec = member.spec();
        if (spec == null || member.isStatic() != cell.field().isStatic()) {
          continue;
        }
        Value holder = member.isStatic() ? null : new Value(cell.object(), type.type());
        Term applies = holder == null ? Terms.TRUE : Symbols.instanceOf(holder.term(), type.type());
        spec.maps().stream()
            .filter(maps -> hierarchy.field(maps.group()).equals(cell.field()))
            .filter(maps -> !isOwned(maps.location(), member))
            .flatMap(
                maps -> named(List.of(maps.location()), env.ofCall(holder, List.of())).stream())
            .forEach(lent -> found.put(lent, applies));
      }
    }
    return found;
  }

  /** Whether the location lies in the very object that only this field ever holds. */
  private boolean isOwned(Location location, FieldInfo member) {
    Expr base =
        location instanceof Location.Elements elements
            ? elements.array()
            : location instanceof Location.Field named
                ? named.receiver()
                : location instanceof Location.AllFields all ? all.receiver() : null;
    return base instanceof Expr.Field read
        && hierarchy.field(read.field()).equals(member)
        && aliasing.ownership(member).filter(Ownership::exclusive).isPresent();
  }

  /** The classes whose fields may be in an object's data group. */
  private Set<ClassInfo> related(FieldInfo group, @Nullable Value object) {
    ClassInfo type =
        object == null ? group.owner() : hierarchy.known(object.type()).orElse(group.owner());
    return group.isObjectState() ? hierarchy.supertypes(type) : hierarchy.related(type);
  }

  /**
   * The formula that a region belongs to an object at or above {@code firstNew}, or lies within a
   * frame.
   */
  public static Term allowed(Region region, List<Region> frame, Term firstNew) {
    Term owner =
        region instanceof Region.Cell cell
            ? (cell.field().isStatic() ? null : cell.object())
            : region instanceof Region.Slice slice
                ? slice.array()
                : region instanceof Region.Whole whole ? whole.object().term() : null;
    Term harmless = owner == null ? Terms.FALSE : or(le(firstNew, owner), eq(owner, Terms.NULL));
    Term empty =
        region instanceof Region.Slice slice ? Arithmetic.lt(high(slice), low(slice)) : Terms.FALSE;
    Term among =
        setsOf(Stream.concat(Stream.of(region), frame.stream()))
            .map(sets -> sets.within(region, frame, firstNew))
            .orElse(Terms.FALSE);
    return or(
        or(frame.stream().map(outer -> within(region, outer, false)).toList()),
        harmless,
        empty,
        among);
  }

  /** What is needed to compare the regions, if one of them is a set of locations. */
  private static Optional<LocationSets> setsOf(Stream<Region> regions) {
    return regions
        .filter(Region.Members.class::isInstance)
        .map(region -> ((Region.Members) region).sets())
        .findFirst();
  }

  /** The formula that a region may have something in common with a frame. */
  public static Term meets(Region region, List<Region> frame) {
    return or(
        frame.stream()
            .map(other -> or(within(region, other, true), within(other, region, true)))
            .toList());
  }

  private static Term within(Region inner, Region outer, boolean partly) {
    if (outer instanceof Region.Everything || (partly && outer instanceof Region.Members)) {
      return Terms.TRUE;
    } else if (inner instanceof Region.Cell a && outer instanceof Region.Cell b) {
      return !a.field().equals(b.field())
          ? Terms.FALSE
          : a.field().isStatic() ? Terms.TRUE : eq(a.object(), b.object());
    } else if (inner instanceof Region.Cell a && outer instanceof Region.Whole b) {
      return a.field().isStatic() || a.field().isObjectState()
          ? Terms.FALSE
          : eq(a.object(), b.object().term());
    } else if (inner instanceof Region.Whole a && outer instanceof Region.Whole b) {
      return eq(a.object().term(), b.object().term());
    } else if (inner instanceof Region.Slice a
        && outer instanceof Region.Slice b
        && Part.elementsOf(a.element()).equals(Part.elementsOf(b.element()))) {
      return and(
          eq(a.array(), b.array()),
          partly || b.from() == null ? Terms.TRUE : le(b.from(), low(a)),
          partly || b.to() == null ? Terms.TRUE : le(high(a), b.to()));
    }
    return Terms.FALSE;
  }

  private static Term low(Region.Slice slice) {
    return slice.from() == null ? Terms.ZERO : slice.from();
  }

  private static Term high(Region.Slice slice) {
    return slice.to() == null
        ? Arithmetic.sub(Symbols.LENGTH.apply(slice.array()), Terms.ONE)
        : slice.to();
  }

  /** {@code \not_modified}: each location holds the very value that it held at entry. */
  Term unchanged(List<Location> locations, Env env) {
    List<Term> parts = new ArrayList<>();
    for (Location location : locations) {
      if (location instanceof Location.Local local && env.locals != null) {
        parts.add(
            eq(env.locals.get(local.variable()), env.locals.get(new Expr.Old(local.variable()))));
      } else if (location instanceof Location.Field named) {
        Expr read = new Expr.Field(named.receiver(), named.field());
        parts.add(
            eq(
                evaluator.evaluate(read, env).term(),
                evaluator.evaluate(new Expr.Old(read), env).term()));
      } else {
        named(List.of(location), env.in(env.old))
            .forEach(region -> parts.add(unchanged(region, env)));
      }
    }
    return and(parts);
  }

  private Term unchanged(Region region, Env env) {
    if (region instanceof Region.Cell cell) {
      return eq(
          heap.read(env.state, cell.field(), cell.object()),
          heap.read(env.old, cell.field(), cell.object()));
    } else if (region instanceof Region.Whole whole) {
      return and(
          hierarchy.related(hierarchy.classOf(whole.object().type())).stream()
              .filter(type -> !type.isJdk())
              .flatMap(type -> type.fields().stream())
              .filter(field -> !field.isStatic())
              .map(field -> unchanged(new Region.Cell(field, whole.object().term()), env))
              .toList());
    } else if (region instanceof Region.Slice slice) {
      Term.Bound index = new Term.Bound("q" + env.level, Sort.Scalar.INT);
      return Terms.forall(
          List.of(index),
          Terms.implies(
              and(le(low(slice), index), le(index, high(slice))),
              eq(
                  Terms.select(heap.row(env.state, slice.element(), slice.array()), index),
                  Terms.select(heap.row(env.old, slice.element(), slice.array()), index))));
    }
    throw new Unsupported("\\not_modified of " + region.describe());
  }
}
