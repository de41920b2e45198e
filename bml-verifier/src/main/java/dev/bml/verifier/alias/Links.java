package dev.bml.verifier.alias;

import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.CallGraph;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.pointsto.Write;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.support.Graphs;
import dev.bml.verifier.support.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The ops that make some things a part of a holder, or of something on the way to one. */
final class Links {
  /** Those things, and the parts that they lie in. */
  final Set<Thing> things = new LinkedHashSet<>();

  final List<Write> writes = new ArrayList<>();

  private final CallGraph calls;
  private final Codes codes;
  private final Lazy<Set<Body>> linking;

  Links(PartIndex parts, PointsTo pointsTo, Codes codes, Holder holder, Set<Thing> linked) {
    this.calls = pointsTo.calls();
    this.codes = codes;
    things.addAll(linked);
    Set<Thing> around = new LinkedHashSet<>(holder.things);
    holder.pockets.forEach(
        pocket ->
            around.addAll(Graphs.reached(pointsTo.solution().things(pocket), Thing::contents)));
    for (int before = 0; before < things.size(); ) {
      before = things.size();
      around.stream()
          .filter(thing -> !Collections.disjoint(thing.contents(), things))
          .forEach(things::add);
      for (FieldInfo path : holder.paths) {
        if (!Collections.disjoint(pointsTo.solution().things(path), things)) {
          parts.writers(path).stream()
              .flatMap(write -> write.things().stream())
              .filter(holder.things::contains)
              .forEach(things::add);
        }
      }
    }
    Stream.concat(
            Stream.of(holder.entries, holder.pockets, holder.paths)
                .flatMap(Set::stream)
                .flatMap(field -> parts.writers(field).stream())
                .filter(
                    write ->
                        holder.keepsIn(write.field())
                            || !Collections.disjoint(write.things(), things)),
            things.stream()
                .filter(thing -> Trail.carries(thing.contents(), things))
                .flatMap(thing -> parts.writers(thing).stream())
                .filter(write -> write.field() == null && !write.unknown()))
        .distinct()
        .filter(write -> !stored(write).isEmpty())
        .forEach(writes::add);
    this.linking =
        new Lazy<>(
            () ->
                calls.leadingTo(writes.stream().map(write -> write.op().body).distinct().toList()));
  }

  /** The values that a write stores, as far as they concern the things. */
  List<Operation> stored(Write write) {
    return Trail.stored(write, things);
  }

  /**
   * The ops that can link the things after a value has been made or passed, and before a use of it.
   */
  List<Operation> between(Trail.Source source, Operation use) {
    Operation value = source.op();
    Operation barrier = source.earlier() ? null : value;
    Body body = use.body;
    if (!linking.get().contains(body)) {
      return List.of();
    }
    return body.ops.stream()
        .filter(
            op ->
                writes.stream().anyMatch(write -> write.op().equals(op))
                    || calls.runs(op).stream().anyMatch(linking.get()::contains))
        .filter(
            op ->
                (op.equals(use) && !calls.callBacks(op).isEmpty())
                    || ((barrier == null || !op.equals(value))
                        && (value.at == null || Order.leads(codes, value, op, barrier))
                        && Order.leads(codes, op, use, barrier)))
        .toList();
  }
}
