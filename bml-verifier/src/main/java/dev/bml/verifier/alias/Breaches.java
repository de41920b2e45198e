package dev.bml.verifier.alias;

import dev.bml.attributes.Expr;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.library.JdkCallBacks;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.pointsto.Write;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Decides who answers for each write that can hit a part.
 *
 * <p>A write through a parameter or the receiver counts as the caller's. One to an object that no
 * holder has yet is nobody's. Any other is checked where it is made or, if that code is not
 * verified here, in its callers.
 */
final class Breaches {
  private static final int MAX_DEPTH = 4;

  private final Program program;
  private final PointsTo pointsTo;
  private final PartIndex parts;
  private final Codes codes;
  private final Owners owners;
  private final Predicate<FieldInfo> isExclusive;
  private final Reliance reliance;
  private final Set<Hit> seen = new HashSet<>();
  private final Deque<Hit> work = new ArrayDeque<>();
  private final Map<AbstractInsnNode, Set<Breach>> byWrite = new HashMap<>();
  private final Map<AbstractInsnNode, Set<Breach>> byRead = new HashMap<>();

  Breaches(
      Program program,
      PointsTo pointsTo,
      Codes codes,
      PartIndex parts,
      Reliance reliance,
      Predicate<FieldInfo> isExclusive) {
    this.program = program;
    this.pointsTo = pointsTo;
    this.owners = new Owners(pointsTo, codes, parts);
    this.parts = parts;
    this.codes = codes;
    this.reliance = reliance;
    this.isExclusive = isExclusive;
    parts.writes.forEach(this::start);
    while (!work.isEmpty()) {
      blame(work.poll());
    }
  }

  List<Breach> by(AbstractInsnNode write) {
    return List.copyOf(byWrite.getOrDefault(write, Set.of()));
  }

  List<Breach> after(AbstractInsnNode read) {
    return List.copyOf(byRead.getOrDefault(read, Set.of()));
  }

  private void start(Write write) {
    Operation op = write.op();
    Map<Holder, Set<Thing>> things = new LinkedHashMap<>();
    Map<Holder, Set<Expr>> clauses = new LinkedHashMap<>();
    Consumer<Holder.Read> note =
        read ->
            clauses
                .computeIfAbsent(read.holder(), unused -> new LinkedHashSet<>())
                .add(read.clause());
    parts
        .hitAnywhere(write)
        .filter(
            read ->
                write.operand() < 0
                    ? isHolderMadeBy(op, read.holder())
                    : !isCheckedAsOwn(write, read.holder()))
        .forEach(note);
    for (Thing thing : write.things()) {
      parts
          .hit(write, thing)
          .filter(read -> read.thing() != null || clauses.containsKey(read.holder()))
          .forEach(
              note.andThen(
                  read ->
                      things
                          .computeIfAbsent(read.holder(), unused -> new LinkedHashSet<>())
                          .addAll(
                              read.thing() != null && read.thing().inCrowd() && !write.unknown()
                                  ? List.of(thing, read.thing())
                                  : List.of(thing))));
    }
    Set<Thing> functions =
        write.unknown() && op.hasReceiver() && write.operand() > 0
            ? op.libraryReceivers()
            : Set.of();
    clauses.forEach(
        (holder, broken) -> {
          Set<Thing> written = things.getOrDefault(holder, Set.of());
          boolean toSelf = !Collections.disjoint(written, holder.selves);
          if (toSelf && holder.selves.containsAll(written) && isReceiver(write, written)) {
            return;
          }
          add(
              new Hit(
                  op,
                  toSelf
                          || written.isEmpty()
                          || !Trail.carries(op.things(write.operand()), written)
                          || written.stream().anyMatch(PartIndex::isCompared)
                      ? List.of()
                      : List.of(write.operand()),
                  written,
                  written,
                  holder,
                  broken,
                  ifPassedIn(functions),
                  changesStepwise(op) && callsBackReliant(op, holder, written)));
        });
  }

  /** The translation checks the invariants of a receiver that a method of the JDK changes. */
  private boolean isReceiver(Write write, Set<Thing> written) {
    Operation op = write.op();
    return write.operand() == 0
        && op.hasReceiver()
        && op.things(0).containsAll(written)
        && pointsTo.solution().isVerified(op.body);
  }

  /** A method that adds or looks up one element has done with its call-backs when it writes. */
  private static boolean changesStepwise(Operation op) {
    Program.Target target = op.target();
    return target != null && JdkCallBacks.looksAtElements(target.method());
  }

  private boolean callsBackReliant(Operation call, Holder holder, Set<Thing> written) {
    return pointsTo.calls().callBacks(call).stream()
        .anyMatch(callee -> reliance.relies(callee, holder, written));
  }

  /** Code that is verified here looks at the holder itself, before it runs code that can tell. */
  private boolean isMidway(Hit hit, Operation caller) {
    Body body = hit.op().body;
    return (!caller.callees.contains(body) && callsBackReliant(caller, hit.holder(), hit.written()))
        || (!isAnswering(body)
            && (hit.midway()
                || body.ops.stream()
                    .anyMatch(
                        later ->
                            !later.equals(hit.op())
                                && reliance.relies(later, hit.holder(), hit.written())
                                && Order.leads(codes, hit.op(), later, null))));
  }

  private boolean isAnswering(Body body) {
    return pointsTo.solution().isVerified(body)
        && !body.isReference()
        && (body.isLambda() || program.policy().answersForItself(body.method));
  }

  /**
   * While its class is initialised, only the objects and classes that the initialiser sets up can
   * read a static field.
   */
  private boolean isHolderMadeBy(Operation write, Holder holder) {
    Body body = write.body;
    if (!body.method.isInitializer() || !body.method.owner().equals(write.field().owner())) {
      return true;
    }
    Set<Body> run = pointsTo.calls().reachedFrom(List.of(body), Set.of(body.method.owner()));
    return holder.isStatic
        ? run.stream()
            .anyMatch(
                each ->
                    each.method.isInitializer()
                        && each.method.owner().equals(holder.type)
                        && !each.equals(body))
        : run.stream()
            .flatMap(each -> each.ops(Operation.Kind.NEW))
            .anyMatch(made -> program.hierarchy().isSubtype(made.type, holder.type.type()));
  }

  /**
   * A dependency's write to a field of the holder itself is checked here, unless it is one of an
   * inherited body to {@code this}.
   */
  private boolean isCheckedAsOwn(Write write, Holder holder) {
    Body body = write.op().body;
    FieldInfo field = write.field();
    return field != null
        && field.owner().origin() == ClassInfo.Origin.DEPENDENCY
        && program.hierarchy().isSubtype(holder.type, field.owner())
        && (pointsTo.solution().isVerified(body)
            || (!body.isLambda() && write.op().sources(0).stream().allMatch(body::isThis)));
  }

  private static Set<Thing> ifPassedIn(Set<Thing> functions) {
    return functions.stream()
            .allMatch(
                function ->
                    function.kind == Thing.Kind.OUTSIDE
                        && function.site != null
                        && function.site.kind == Operation.Kind.PARAMETER)
        ? functions
        : Set.of();
  }

  private void add(Hit hit) {
    if (seen.add(hit)) {
      work.add(hit);
    }
  }

  private void blame(Hit hit) {
    if (hit.operands().isEmpty()) {
      answer(hit, Breach.Whose.ANY, null);
      return;
    }
    List<Operation> values =
        hit.operands().stream().flatMap(i -> hit.op().operands.get(i).stream()).toList();
    Provenance origins =
        new Provenance(parts, pointsTo.calls(), hit.holder(), owners.links(hit), isExclusive);
    for (Trail.Source source : origins.of(values, hit.carriers(), MAX_DEPTH)) {
      switch (source.kind()) {
        case PARAMETER -> {
          linkedHere(hit, source);
          if (!(hit.op().body.method.isConstructor() && hit.op().body.isThis(source.op()))) {
            record(hit, Breach.Whose.CALLER, null);
          }
          passUp(hit, source);
        }
        case NEW -> linkedHere(hit, source);
        case HOLDER -> taken(hit, source.op());
        default -> answer(hit, Breach.Whose.ANY, null);
      }
    }
  }

  private void linkedHere(Hit hit, Trail.Source source) {
    Operation value = source.op();
    Body body = hit.op().body;
    List<Operation> linking = owners.links(hit).between(source, hit.op());
    if (value.kind != Operation.Kind.PARAMETER && isRangedOver(hit, value)) {
      answer(hit, Breach.Whose.ANY, null);
    } else if (!linking.isEmpty()) {
      boolean toThis = owners.isOwned(hit) && linking.stream().allMatch(op -> isOnThis(hit, op));
      answer(
          hit,
          toThis && program.hierarchy().isSubtype(body.method.owner(), hit.holder().type)
              ? Breach.Whose.THIS
              : Breach.Whose.ANY,
          null);
    }
  }

  /**
   * Whether the op stores into {@code this} or one of its parts, or calls one of its methods that
   * does.
   */
  private boolean isOnThis(Hit hit, Operation op) {
    if (op.operands.isEmpty() || (op.kind == Operation.Kind.CALL && !op.hasReceiver())) {
      return false;
    } else if (op.sources(0).stream().allMatch(op.body::isThis)) {
      return op.kind == Operation.Kind.WRITE;
    }
    return Trail.of(
            parts, pointsTo.calls(), hit.holder(), op.operands.get(0), owners.links(hit).things)
        .stream()
        .allMatch(
            source ->
                source.kind() == Trail.Kind.HOLDER
                    && source.op().sources(0).stream().allMatch(op.body::isThis));
  }

  /** A clause about all objects of a class speaks of a new one too, once that is constructed. */
  private static boolean isRangedOver(Hit hit, Operation made) {
    Program.Target target = hit.op().target();
    return !(target != null
            && target.method().isConstructor()
            && hit.op().sources(0).contains(made))
        && hit.holder().reads.stream()
            .anyMatch(
                read ->
                    read.thing() == null
                        && read.field() != null
                        && !read.field().isStatic()
                        && hit.clauses().contains(read.clause()));
  }

  private void taken(Hit hit, Operation read) {
    Body body = hit.op().body;
    if (body.method.owner().origin() == ClassInfo.Origin.DEPENDENCY
        && hit.holder().type.origin() == ClassInfo.Origin.DEPENDENCY
        && program.policy().governs(body.method.owner())
        && (hit.holder().isStatic || owners.isOwned(hit))) {
      // The dependency's own verification has answered for it.
      return;
    } else if (!owners.isOwned(hit)) {
      answer(hit, Breach.Whose.ANY, null);
    } else if (!read.sources(0).stream().allMatch(body::isThis)) {
      answer(hit, Breach.Whose.READ, read.at);
    } else if (!isCheckedByCallee(hit.op(), hit.holder())) {
      answer(hit, Breach.Whose.THIS, null);
    }
  }

  /** A method of the holder itself keeps its clauses, whatever it is passed. */
  private boolean isCheckedByCallee(Operation call, Holder holder) {
    Program.Target target = call.target();
    return target != null
        && call.hasReceiver()
        && !call.entersLibrary()
        && !target.contract().isHelper()
        && call.sources(0).stream().allMatch(call.body::isThis)
        && call.callees.stream()
            .allMatch(
                callee ->
                    pointsTo.solution().isVerified(callee)
                        && program.hierarchy().isSubtype(callee.method.owner(), holder.type));
  }

  private void answer(Hit hit, Breach.Whose whose, @Nullable AbstractInsnNode read) {
    Body body = hit.op().body;
    if (isAnswering(body)) {
      record(hit, whose, read);
    } else {
      pointsTo
          .calls()
          .callers(body)
          .forEach(
              call ->
                  add(
                      new Hit(
                          call,
                          List.of(),
                          Set.of(),
                          hit.written(),
                          hit.holder(),
                          hit.clauses(),
                          Set.of(),
                          isMidway(hit, call))));
    }
  }

  private void record(Hit hit, Breach.Whose whose, @Nullable AbstractInsnNode read) {
    Operation op = hit.op();
    if (op.at != null && !op.body.isReference()) {

      Breach breach =
          new Breach(
              hit.holder(),
              hit.clauses(),
              whose,
              read,
              hit.midway(),
              whose == Breach.Whose.ANY
                  ? owners.sharing(hit).map(body -> body.method.toString()).orElse(null)
                  : null);
      byWrite.computeIfAbsent(op.at, unused -> new LinkedHashSet<>()).add(breach);
      if (read != null) {
        byRead.computeIfAbsent(read, unused -> new LinkedHashSet<>()).add(breach);
      }
    }
  }

  private void passUp(Hit hit, Trail.Source source) {
    Body body = hit.op().body;
    for (Operation call : pointsTo.calls().callers(body)) {
      Set<Thing> functions = new LinkedHashSet<>();
      for (Thing function : hit.functions()) {
        Operation parameter = Objects.requireNonNull(function.site);
        if (!parameter.body.equals(body)) {
          functions.add(function);
        } else {
          call.operandsFor(parameter)
              .forEach(
                  i ->
                      call.things(i).stream()
                          .filter(
                              passed ->
                                  passed.kind != Thing.Kind.LAMBDA && passed.kind != Thing.Kind.NEW)
                          .forEach(functions::add));
        }
      }
      if (hit.functions().isEmpty() || !functions.isEmpty()) {
        add(
            new Hit(
                call,
                call.operandsFor(source.op()),
                source.things(),
                hit.written(),
                hit.holder(),
                hit.clauses(),
                ifPassedIn(functions),
                isMidway(hit, call)));
      }
    }
  }
}
