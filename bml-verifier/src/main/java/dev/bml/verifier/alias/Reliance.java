package dev.bml.verifier.alias;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.ClassSpec;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Memo;
import dev.bml.verifier.support.Unsupported;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which code at hand can tell that a part has changed. It has to read a field that leads to the
 * part, or stand under a clause that does. Any other code runs as it would if the part were in
 * order.
 */
final class Reliance {
  private final Program program;
  private final PointsTo pointsTo;
  private final Memo<List<Object>, Set<Body>> relying = new Memo<>();
  private final Memo<List<Object>, Set<FieldInfo>> leading = new Memo<>();
  private final Memo<Object, Optional<Mentions>> mentioned = new Memo<>();

  Reliance(Program program, PointsTo pointsTo) {
    this.program = program;
    this.pointsTo = pointsTo;
  }

  /** With no things, it is about any part of the holder. */
  boolean relies(Operation call, Holder holder, Set<Thing> written) {
    return reliesOnFields(call, holder, entries(holder, written));
  }

  boolean relies(Body body, Holder holder, Set<Thing> written) {
    return reliesOnFields(body, holder, entries(holder, written));
  }

  boolean reliesOnFields(Operation call, Holder holder, Set<FieldInfo> entries) {
    Program.Target target = call.target();
    return (target != null && isSpokenOf(target.method(), holder, entries))
        || pointsTo.calls().runs(call).stream()
            .anyMatch(callee -> reliesOnFields(callee, holder, entries));
  }

  private boolean reliesOnFields(Body body, Holder holder, Set<FieldInfo> entries) {
    return relying
        .get(
            List.of(holder, entries),
            unused ->
                pointsTo
                    .calls()
                    .leadingTo(
                        pointsTo.solution().bodies().stream()
                            .filter(each -> reliesItself(each, holder, entries))
                            .toList()))
        .contains(body);
  }

  /** The fields of the holder that can lead to the things. */
  private Set<FieldInfo> entries(Holder holder, Set<Thing> written) {
    return written.isEmpty() || !holder.paths.isEmpty() || written.stream().anyMatch(Thing::inCrowd)
        ? holder.entries
        : leading.get(
            List.of(holder, written),
            unused ->
                holder.entries.stream()
                    .filter(
                        entry ->
                            entry.node() == null
                                || Trail.carries(pointsTo.solution().things(entry), written))
                    .collect(Collectors.toSet()));
  }

  /** The invariant of another class can tie a field of that class to the part. */
  private boolean reliesItself(Body body, Holder holder, Set<FieldInfo> entries) {
    return body.ops(Operation.Kind.READ)
            .map(Operation::field)
            .anyMatch(field -> entries.contains(field) || isTied(field.owner(), holder, entries))
        || (!body.isReference()
            && (isSpokenOf(body.method, holder, entries) || capturesBoth(body, holder)));
  }

  /**
   * A lambda's proof knows that what it has captured is a part of the holder that it has captured
   * too.
   */
  private boolean capturesBoth(Body body, Holder holder) {
    List<Operation> captured =
        body.isLambda() ? body.parameters.subList(0, body.lambda().captured().size()) : List.of();
    return captured.stream()
            .anyMatch(value -> program.hierarchy().isSubtype(value.type, holder.type.type()))
        && captured.stream()
            .anyMatch(
                value ->
                    !body.isThis(value) && !Collections.disjoint(value.things(), holder.things));
  }

  private boolean isTied(ClassInfo other, Holder holder, Set<FieldInfo> entries) {
    return !other.equals(holder.type)
        && program.hierarchy().isAtHand(other)
        && speaksOf(
            other,
            mentions ->
                program.hierarchy().related(other).stream()
                    .filter(type -> !type.equals(holder.type) && !type.isJdk())
                    .flatMap(
                        type ->
                            Stream.of(true, false)
                                .flatMap(
                                    isStatic ->
                                        type
                                            .clauses(ClassSpec.ClauseKind.INVARIANT, isStatic)
                                            .stream()))
                    .forEach(clause -> mentions.add(clause.expr())),
            holder,
            entries);
  }

  private boolean isSpokenOf(MethodInfo method, Holder holder, Set<FieldInfo> entries) {
    return !method.owner().isJdk()
        && speaksOf(method, mentions -> addClauses(method, mentions), holder, entries);
  }

  private void addClauses(MethodInfo method, Mentions mentions) {
    mentions.add(program.contracts().of(method));
    method.points().stream()
        .flatMap(point -> Mentions.proved(point.statement()).stream())
        .forEach(clause -> mentions.add(clause.expr()));
  }

  private boolean speaksOf(
      Object subject, Consumer<Mentions> clauses, Holder holder, Set<FieldInfo> entries) {
    return mentioned
        .get(
            subject instanceof ClassInfo ? List.of(subject, holder.type) : subject,
            unused -> gather(clauses))
        .map(
            mentions ->
                entries.stream().map(Part.Field::new).anyMatch(mentions.parts()::contains)
                    || (mentions.classes().contains(holder.type)
                        && (entries.isEmpty() || mentions.isIndirect())))
        .orElse(true);
  }

  /** Empty if a clause cannot be read. */
  private Optional<Mentions> gather(Consumer<Mentions> clauses) {
    try {
      Mentions mentions = new Mentions(program);
      clauses.accept(mentions);
      mentions.classesAtAnyDepth();
      return Optional.of(mentions);
    } catch (Unsupported | MissingClassException | BadInputException e) {
      return Optional.empty();
    }
  }
}
