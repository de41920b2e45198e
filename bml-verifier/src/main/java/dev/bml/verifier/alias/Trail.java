package dev.bml.verifier.alias;

import dev.bml.verifier.pointsto.CallGraph;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.pointsto.Write;
import dev.bml.verifier.support.Graphs;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Follows a part back through one body, to where the body got hold of it. Each way ends in a {@link
 * Source}; where it cannot be followed, that is {@link Kind#UNKNOWN}.
 */
final class Trail {
  private final PartIndex parts;
  private final CallGraph calls;
  private final Holder holder;
  private final Set<Source> sources = new LinkedHashSet<>();
  private final Set<List<Object>> seen = new HashSet<>();

  /** The ways to get hold of a part. */
  enum Kind {
    /** As a parameter or the receiver, or within one. */
    PARAMETER,
    /** The op makes it. */
    NEW,
    /** The op reads it from a field of its holder, or something that it lies in. */
    HOLDER,
    /** It lies behind a field of another part, which the op reads. */
    PART,
    /** Code at hand returns it to the op. */
    RESULT,
    UNKNOWN
  }

  /**
   * @param things those that the value of the op is, or holds
   * @param earlier whether that can be a value of an earlier run of the op, in a loop
   */
  record Source(Kind kind, Operation op, Set<Thing> things, boolean earlier) {
    Source(Kind kind, Operation op, Set<Thing> things) {
      this(kind, op, things, op.outlives());
    }
  }

  private Trail(PartIndex parts, CallGraph calls, Holder holder) {
    this.parts = parts;
    this.calls = calls;
    this.holder = holder;
  }

  /** Empty only if none of the values can be one of the things, or hold one. */
  static Set<Source> of(
      PartIndex parts,
      CallGraph calls,
      Holder holder,
      Collection<Operation> values,
      Set<Thing> things) {
    Trail trail = new Trail(parts, calls, holder);
    values.forEach(value -> trail.follow(value, things));
    if (trail.sources.isEmpty()) {
      values.stream()
          .filter(value -> carries(value.things(), things))
          .forEach(value -> trail.sources.add(new Source(Kind.UNKNOWN, value, things)));
    }
    return trail.sources;
  }

  static boolean carries(Set<Thing> carriers, Set<Thing> things) {
    return !Collections.disjoint(Graphs.reached(carriers, Thing::contents), things);
  }

  /** The values that a write stores, as far as they concern the things. */
  static List<Operation> stored(Write write, Set<Thing> things) {
    Operation op = write.op();
    return IntStream.range(0, op.operands.size())
        .filter(i -> i != write.operand())
        .boxed()
        .flatMap(i -> op.operands.get(i).stream())
        .filter(value -> carries(value.things(), things))
        .toList();
  }

  private void follow(Operation op, Set<Thing> things) {
    if (!seen.add(List.of(op, things)) || !carries(op.things(), things)) {
      return;
    }
    switch (op.kind) {
      case PARAMETER -> {
        sources.add(new Source(Kind.PARAMETER, op, things));
        filled(op, things);
      }
      case READ ->
          sources.add(
              new Source(
                  holder.keepsIn(op.field())
                      ? Kind.HOLDER
                      : holder.paths.contains(op.field()) && !op.field().isStatic()
                          ? Kind.PART
                          : Kind.UNKNOWN,
                  op,
                  things));
      case CAST, LOAD, LAMBDA -> operands(op, things);
      case NEW, CALL -> made(op, things);
      default -> sources.add(new Source(Kind.UNKNOWN, op, things));
    }
  }

  private void operands(Operation op, Set<Thing> things) {
    op.operands.forEach(operand -> operand.forEach(source -> follow(source, things)));
  }

  private boolean returns(Operation call, Set<Thing> things) {
    return calls.runs(call).stream()
        .flatMap(callee -> callee.returned().stream())
        .anyMatch(returned -> carries(returned.things(), things));
  }

  private void made(Operation op, Set<Thing> things) {
    if (things.stream().anyMatch(thing -> op.equals(thing.site))) {
      sources.add(new Source(Kind.NEW, op, things));
    }
    if (returns(op, things)) {
      sources.add(new Source(Kind.RESULT, op, things));
    }
    if (op.callees.isEmpty() || op.entersLibrary()) {
      operands(op, things);
    }
    filled(op, things);
  }

  /** What has been put into an array or a collection comes out of it again. */
  private void filled(Operation op, Set<Thing> things) {
    for (Thing container : Graphs.reached(op.things(), Thing::contents)) {
      if (op.kind == Operation.Kind.CALL && op.callees.isEmpty() && !op.equals(container.site)) {
        continue;
      }
      for (Write write : parts.writers(container)) {
        List<Operation> stored =
            write.field() == null && !write.unknown() ? stored(write, things) : List.of();
        if (write.op().body.equals(op.body)) {
          Set<Source> before = new HashSet<>(sources);
          stored.forEach(value -> follow(value, things));
          if (!write.op().equals(op) && returns(write.op(), things)) {
            sources.add(new Source(Kind.RESULT, write.op(), things));
          }
          sources.stream()
              .filter(source -> !before.contains(source) && source.kind() != Kind.PARAMETER)
              .toList()
              .forEach(
                  source ->
                      sources.add(new Source(source.kind(), source.op(), source.things(), true)));
        } else if (!stored.isEmpty()
            && carries(container.contents(), things)
            && calls.leadingTo(write.op().body).contains(op.body)
            && isRunAfter(op, write)) {
          sources.add(new Source(Kind.UNKNOWN, op, things));
        }
      }
    }
  }

  /** What a callee has put into its result, its own trail shows. */
  private boolean isRunAfter(Operation op, Write write) {
    return op.callees.isEmpty()
        || op.body.ops.stream()
            .anyMatch(
                other ->
                    !other.equals(op)
                        && calls.runs(other).stream()
                            .anyMatch(calls.leadingTo(write.op().body)::contains));
  }
}
