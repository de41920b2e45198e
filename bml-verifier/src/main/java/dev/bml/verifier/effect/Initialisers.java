package dev.bml.verifier.effect;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Type;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.pointsto.Write;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Graphs;
import dev.bml.verifier.support.Memo;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * What the static initialisers that an instruction can start do to the classes that are initialised
 * already.
 */
public final class Initialisers {
  private static final int MAX_FOLLOWED = 3000;

  private final Program program;
  private final PointsTo pointsTo;
  private final Memo<Body, Effects> own = new Memo<>();
  private final Memo<Body, Effects> effects = new Memo<>();

  Initialisers(Program program, PointsTo pointsTo) {
    this.program = program;
    this.pointsTo = pointsTo;
  }

  /** The initialisers that the instruction can start. Those of its own class have begun. */
  public List<Body> startedBy(@Nullable AbstractInsnNode at) {
    Operation op = pointsTo.solution().at(at);
    return op == null ? List.of() : pointsTo.calls().started(op);
  }

  public Effects effects(@Nullable AbstractInsnNode at) {
    return effects(startedBy(at));
  }

  /** The same for a run of the method reference that the instruction makes. */
  public List<Body> startedByReference(AbstractInsnNode at) {
    return Stream.ofNullable(pointsTo.solution().lambda(at))
        .filter(Body::isReference)
        .flatMap(body -> body.ops.stream())
        .flatMap(op -> pointsTo.calls().started(op).stream())
        .toList();
  }

  public Effects effects(List<Body> started) {
    Effects all = new Effects();
    for (Body initialiser : started) {
      all.add(
          effects.get(
              initialiser,
              unused -> {
                Effects reached = new Effects();
                pointsTo
                    .calls()
                    .reachedFrom(List.of(initialiser), Set.of(initialiser.method.owner()))
                    .stream()
                    .filter(body -> body.method.isInitializer() && !body.isLambda())
                    .forEach(body -> reached.add(own.get(body, this::foreign)));
                return reached;
              }));
    }
    return all;
  }

  /** An initialiser gets at older objects only through the static fields of other classes. */
  private Effects foreign(Body initialiser) {
    Effects into = new Effects();
    Set<Body> run =
        pointsTo.calls().reachedFrom(List.of(initialiser), program.hierarchy().atHand());
    if (run.size() > MAX_FOLLOWED) {
      into.flags.addAll(Set.of(Effects.Flag.WRITES_ALL, Effects.Flag.SEES_ALL));
      return into;
    }
    List<Operation> ops = run.stream().flatMap(body -> body.ops.stream()).toList();
    List<Operation> foreign =
        ops.stream()
            .filter(
                op ->
                    (op.kind == Operation.Kind.READ || op.kind == Operation.Kind.WRITE)
                        && op.field().isStatic()
                        && !op.field().is(Opcodes.ACC_SYNTHETIC)
                        && !op.field().owner().equals(initialiser.method.owner())
                        && program.hierarchy().isAtHand(op.field().owner()))
            .toList();
    Set<Thing> older =
        Graphs.reached(
            foreign.stream().flatMap(op -> op.things().stream()).toList(),
            pointsTo.solution()::referredToBy);
    for (Operation access : foreign) {
      if (access.kind == Operation.Kind.WRITE) {
        into.writes.add(new Part.Field(access.field()));
      }
      if (!access.field().isFinal()
          || !access.field().owner().clauses(ClassSpec.ClauseKind.INVARIANT, true).isEmpty()) {
        into.sees.add(access.field().owner());
      }
    }
    for (Operation op : older.isEmpty() ? List.<Operation>of() : ops) {
      if (op.kind == Operation.Kind.READ
          && !into.sees.contains(op.field().owner())
          && !op.field().isStatic()
          && (!op.field().isFinal() || PointsTo.isFollowed(op.type))
          && op.things(0).stream().anyMatch(older::contains)) {
        into.sees.add(op.field().owner());
      }
      for (Write write : pointsTo.solution().writes(op)) {
        if (!op.body.method.isConstructor()
            || !op.operands.stream().limit(1).flatMap(List::stream).allMatch(op.body::isThis)) {
          write.things().stream()
              .filter(older::contains)
              .forEach(thing -> part(write, thing).ifPresent(into.writes::add));
        }
      }
    }
    return into;
  }

  private Optional<Part> part(Write write, Thing thing) {
    FieldInfo field = write.field();
    return field != null
        ? Optional.of(new Part.Field(field))
        : thing.type instanceof Type.ArrayType array
            ? Optional.of(Part.elementsOf(array.element()))
            : program
                .hierarchy()
                .objectState()
                .filter(state -> thing.kind != Thing.Kind.OUTSIDE)
                .map(Part.Field::new);
  }
}
