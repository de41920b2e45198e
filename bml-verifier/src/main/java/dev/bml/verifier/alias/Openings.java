package dev.bml.verifier.alias;

import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Type;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.pointsto.Write;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.support.Graphs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;

/** The parts that code outside the inputs can get hold of, and change. */
public final class Openings {
  private final Hierarchy hierarchy;
  private final PointsTo pointsTo;
  private final PartIndex parts;
  private final Map<ClassInfo, List<Holder.Read>> open = new HashMap<>();
  private final Map<ClassInfo, List<Open>> fields = new HashMap<>();

  /**
   * A field that leads to such a part.
   *
   * @param sharing an op that lets the part in or out, unless the field itself does
   */
  public record Open(FieldInfo field, @Nullable Operation sharing) {
    public Place place() {
      FieldSpec spec = field.spec();
      return sharing != null
          ? sharing.place()
          : spec != null
              ? Place.of(spec.span())
              : Place.ofLine(field.owner().sourceFile(), field.owner().line());
    }
  }

  Openings(Program program, PointsTo pointsTo, PartIndex parts) {
    this.hierarchy = program.hierarchy();
    this.pointsTo = pointsTo;
    this.parts = parts;
    for (Holder holder : parts.holders) {
      List<Holder.Read> reads =
          holder.reads.stream()
              .filter(
                  read ->
                      read.thing() != null
                          && !holder.selves.contains(read.thing())
                          && isChangeable(read.thing(), read))
              .toList();
      reads.forEach(
          read -> open.computeIfAbsent(holder.type, unused -> new ArrayList<>()).add(read));
      Set<Thing> things = reads.stream().map(Holder.Read::thing).collect(Collectors.toSet());
      holder.entries.stream()
          .filter(
              entry ->
                  !entry.is(Opcodes.ACC_SYNTHETIC)
                      && !Collections.disjoint(reached(holder, entry), things))
          .forEach(
              entry ->
                  fields
                      .computeIfAbsent(holder.type, unused -> new ArrayList<>())
                      .add(new Open(entry, sharing(entry, things))));
    }
  }

  /** A private field changes only if some code at hand, other than a constructor, sets it. */
  private boolean isChangeable(Thing thing, Holder.Read read) {
    FieldInfo field = read.field();
    boolean ofTheProgram =
        hierarchy
            .known(thing.type)
            .filter(type -> hierarchy.isAtHand(type) && !type.is(Opcodes.ACC_INTERFACE))
            .isPresent();
    return pointsTo.exposed().isChangeable(thing)
        && (field == null
            ? !ofTheProgram
                && !thing.type.equals(Type.ClassType.OBJECT)
                && !JdkValues.isValue(thing.type)
            : !field.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)
                || parts.writers(field).stream()
                    .anyMatch(write -> !write.op().body.method.isConstructor()));
  }

  private Set<Thing> reached(Holder holder, FieldInfo entry) {
    return Graphs.reached(
        pointsTo.solution().things(entry),
        thing ->
            Stream.concat(
                    thing.contents().stream(),
                    holder.paths.stream()
                        .filter(path -> hierarchy.mayBeBoth(thing.type, path.owner().type()))
                        .flatMap(path -> pointsTo.solution().things(path).stream()))
                .filter(holder.things::contains)
                .toList());
  }

  private @Nullable Operation sharing(FieldInfo entry, Set<Thing> things) {
    Stream<Operation> in =
        parts.writers(entry).stream()
            .map(Write::op)
            .filter(
                write ->
                    Thing.shownBy(write.things(write.operands.size() - 1)).stream()
                        .anyMatch(
                            thing ->
                                thing.kind == Thing.Kind.OUTSIDE
                                    && thing.site != null
                                    && things.contains(thing)));
    Stream<Operation> out =
        entry.owner().methods().stream()
            .filter(method -> !method.is(Opcodes.ACC_PRIVATE))
            .map(pointsTo.solution()::body)
            .filter(Objects::nonNull)
            .flatMap(body -> body.ops(Operation.Kind.RETURN))
            .filter(
                exit ->
                    Thing.changedBy(exit.things(0), true).stream()
                        .anyMatch(
                            thing ->
                                things.contains(thing)
                                    && pointsTo.solution().things(entry).contains(thing)));
    return Stream.concat(in, out).findFirst().orElse(null);
  }

  public List<Open> of(ClassInfo type) {
    return fields.getOrDefault(type, List.of());
  }

  /**
   * The classes whose objects the code uses, and of which the instruction can write a part, if that
   * is what outside code has passed.
   */
  public List<ClassInfo> passedIn(AbstractInsnNode at) {
    Operation op = open.isEmpty() ? null : pointsTo.solution().at(at);
    if (op == null) {
      return List.of();
    }
    List<Thing> arguments =
        IntStream.range(0, op.operands.size())
            .boxed()
            .flatMap(i -> Thing.shownBy(op.things(i)).stream())
            .filter(
                thing ->
                    thing.kind == Thing.Kind.OUTSIDE
                        && thing.site != null
                        && thing.site.kind == Operation.Kind.PARAMETER
                        && thing.site.body.equals(op.body))
            .toList();
    return arguments.isEmpty()
        ? List.of()
        : op.body.ops.stream()
            .filter(other -> !op.body.isThis(other))
            .flatMap(other -> hierarchy.known(other.type).stream())
            .distinct()
            .filter(
                type ->
                    hierarchy.supertypes(type).stream()
                        .flatMap(above -> open.getOrDefault(above, List.of()).stream())
                        .anyMatch(
                            read -> arguments.stream().anyMatch(thing -> writes(op, thing, read))))
            .toList();
  }

  private boolean writes(Operation op, Thing thing, Holder.Read read) {
    Type part = Objects.requireNonNull(read.thing()).type;
    return (hierarchy.isSubtype(thing.type, part) || hierarchy.isSubtype(part, thing.type))
        && parts.writers(thing).stream()
            .anyMatch(
                write ->
                    Objects.equals(read.field(), write.field())
                        && (write.op().equals(op)
                            || pointsTo.calls().runs(op).stream()
                                .anyMatch(pointsTo.calls().leadingTo(write.op().body)::contains)));
  }
}
