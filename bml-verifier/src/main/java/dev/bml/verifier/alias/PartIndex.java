package dev.bml.verifier.alias;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.pointsto.Write;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Graphs;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/**
 * The parts of all classes at hand, and the writes of all code at hand, by the things that they
 * concern.
 */
final class PartIndex {
  final List<Holder> holders = new ArrayList<>();
  final List<Write> writes = new ArrayList<>();

  /** The calls of {@code Object.clone}. */
  final List<Operation> clones = new ArrayList<>();

  private final Map<ClassInfo, List<Holder>> byClass = new HashMap<>();
  private final Map<Thing, List<Holder.Read>> byThing = new HashMap<>();
  private final Map<Optional<FieldInfo>, List<Holder.Read>> ofAnyThing = new HashMap<>();
  private final Map<Thing, List<Holder>> onTheWay = new HashMap<>();
  private final Map<Thing, List<Write>> writers = new HashMap<>();
  private final Map<FieldInfo, List<Write>> fieldWriters = new HashMap<>();

  private final List<Holder.Read> inCrowd = new ArrayList<>();
  private final Hierarchy hierarchy;

  private final Construction construction;

  PartIndex(Program program, PointsTo pointsTo, Construction construction) {
    this.construction = construction;
    this.hierarchy = program.hierarchy();
    for (ClassInfo type : program.hierarchy().atHand()) {
      add(program, pointsTo, new Holder(type, false));
      add(program, pointsTo, new Holder(type, true));
    }
    if (!holders.isEmpty()) {
      pointsTo.solution().operations().forEach(op -> writes.addAll(pointsTo.solution().writes(op)));
      pointsTo.solution().operations().filter(Operation::copiesFields).forEach(clones::add);
    }
    for (Write write : writes) {
      if (write.field() != null) {
        fieldWriters.computeIfAbsent(write.field(), unused -> new ArrayList<>()).add(write);
      }
      write
          .things()
          .forEach(thing -> writers.computeIfAbsent(thing, unused -> new ArrayList<>()).add(write));
    }
  }

  private void add(Program program, PointsTo pointsTo, Holder holder) {
    Stream.of(ClassSpec.ClauseKind.INVARIANT, ClassSpec.ClauseKind.CONSTRAINT)
        .forEach(
            kind ->
                unlessBroken(
                    () ->
                        program
                            .nullity()
                            .withElementClauses(holder.type, kind, holder.isStatic)
                            .forEach(
                                clause ->
                                    unlessBroken(
                                        new PartSearch(
                                                program,
                                                pointsTo,
                                                construction,
                                                holder,
                                                clause.expr())
                                            ::run))));
    findPockets(holder, pointsTo);
    if (!holder.reads.isEmpty()) {
      holders.add(holder);
      byClass.computeIfAbsent(holder.type, unused -> new ArrayList<>()).add(holder);
      holder.things.forEach(
          thing -> onTheWay.computeIfAbsent(thing, unused -> new ArrayList<>()).add(holder));
    }
    for (Holder.Read read : holder.reads) {
      if (read.thing() != null && read.thing().inCrowd()) {
        inCrowd.add(read);
      }
      (read.thing() == null
              ? ofAnyThing.computeIfAbsent(
                  Optional.ofNullable(read.field()), unused -> new ArrayList<>())
              : byThing.computeIfAbsent(read.thing(), unused -> new ArrayList<>()))
          .add(read);
    }
  }

  /** A clause that cannot be read cannot be evaluated either, so it is never assumed. */
  private static void unlessBroken(Runnable search) {
    try {
      search.run();
    } catch (Unsupported | MissingClassException | BadInputException e) {
      // The translation reports it.
    }
  }

  private static void findPockets(Holder holder, PointsTo pointsTo) {
    for (FieldInfo field :
        holder.isStatic || holder.things.isEmpty() ? List.<FieldInfo>of() : holder.type.fields()) {
      Set<Thing> things = pointsTo.solution().things(field);
      if (!field.isStatic()
          && field.is(Opcodes.ACC_PRIVATE)
          && !holder.entries.contains(field)
          && !holder.paths.contains(field)
          && Trail.carries(things, holder.things)
          && Graphs.reached(things, Thing::contents).stream().noneMatch(Thing::inCrowd)) {
        holder.pockets.add(field);
      }
    }
  }

  /** What the write can change of a thing, for the clauses that read it. */
  Stream<Holder.Read> hit(Write write, Thing thing) {
    if (isCompared(thing)) {
      return holders.stream()
          .flatMap(holder -> holder.reads.stream())
          .filter(
              read ->
                  read.thing() != null
                      && Objects.equals(read.field(), write.field())
                      && mayBe(write, read.thing()));
    }
    Stream<Holder.Read> crowded =
        !thing.inCrowd()
            ? Stream.empty()
            : inCrowd.stream()
                .filter(
                    read ->
                        (thing.isCrowd() || Objects.requireNonNull(read.thing()).isCrowd())
                            && (write.unknown() || Objects.equals(read.field(), write.field()))
                            && mayBe(write, Objects.requireNonNull(read.thing())));
    return Stream.concat(
        Stream.concat(hitAnywhere(write), crowded),
        write.unknown()
            ? onTheWay.getOrDefault(thing, List.of()).stream()
                .flatMap(
                    holder ->
                        holder.reads.stream()
                            .filter(read -> thing.equals(read.thing()) || !holder.paths.isEmpty()))
            : byThing.getOrDefault(thing, List.of()).stream()
                .filter(read -> Objects.equals(read.field(), write.field())));
  }

  /** The same for a static field, and for clauses that range over all objects. */
  Stream<Holder.Read> hitAnywhere(Write write) {
    return ofAnyThing.getOrDefault(Optional.ofNullable(write.field()), List.of()).stream();
  }

  /**
   * Whether the thing is the argument of {@code equals} or {@code compareTo}, to which a library
   * can pass anything.
   */
  static boolean isCompared(Thing thing) {
    Operation site = thing.site;
    return site != null
        && site.kind == Operation.Kind.PARAMETER
        && site.body.method.isProtocol()
        && !site.body.isThis(site);
  }

  List<Holder> of(ClassInfo type) {
    return byClass.getOrDefault(type, List.of());
  }

  List<Write> writers(Thing thing) {
    return writers.getOrDefault(thing, List.of());
  }

  List<Write> writers(FieldInfo field) {
    return fieldWriters.getOrDefault(field, List.of());
  }

  /** Whether the types allow that the write is to the thing. */
  private boolean mayBe(Write write, Thing thing) {
    return write.op().operands.get(write.operand()).stream()
        .anyMatch(source -> hierarchy.mayBeBoth(source.type, thing.type));
  }
}
