package dev.bml.verifier.alias;

import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.CallGraph;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.program.FieldInfo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Follows a {@link Trail} on, through the fields of parts and into the code that returns them. */
final class Provenance {
  private final PartIndex parts;
  private final CallGraph calls;
  private final Holder holder;
  private final Links links;
  private final Predicate<FieldInfo> isExclusive;

  /** The predicate says of a field that its object is in no other field. */
  Provenance(
      PartIndex parts,
      CallGraph calls,
      Holder holder,
      Links links,
      Predicate<FieldInfo> isExclusive) {
    this.parts = parts;
    this.calls = calls;
    this.holder = holder;
    this.links = links;
    this.isExclusive = isExclusive;
  }

  /**
   * No source is a part or a result. That of a holder can be a call, whose receiver is the holder.
   */
  Set<Trail.Source> of(Collection<Operation> values, Set<Thing> things, int depth) {
    Set<Trail.Source> found = new LinkedHashSet<>();
    Set<Trail.Source> seen = new HashSet<>();
    Deque<Trail.Source> work = new ArrayDeque<>(Trail.of(parts, calls, holder, values, things));
    while (!work.isEmpty()) {
      Trail.Source source = work.poll();
      if (!seen.add(source)) {
        continue;
      }
      switch (source.kind()) {
        case PART -> work.addAll(behind(source));
        case RESULT -> work.addAll(returned(source, depth));
        default -> found.add(source);
      }
    }
    return found;
  }

  /** If the field alone has the part, that is in a holder only if the field's object is. */
  private List<Trail.Source> behind(Trail.Source source) {
    Operation read = source.op();
    boolean alone =
        isExclusive.test(read.field())
            && read.things().stream()
                .noneMatch(thing -> Trail.carries(thing.elements(), source.things()));
    Set<Thing> objects = read.things(0);
    if (objects.stream().anyMatch(Thing::isCrowd)) {
      holder.things.stream().filter(Thing::inCrowd).forEach(objects::add);
    } else if (alone && holder.things.stream().noneMatch(Thing::isCrowd)) {
      objects.retainAll(holder.things);
    }
    return Trail.of(parts, calls, holder, read.operands.get(0), objects).stream()
        .map(next -> alone || next.kind() != Trail.Kind.NEW ? next : unknown(next))
        .toList();
  }

  private List<Trail.Source> returned(Trail.Source result, int depth) {
    Operation call = result.op();
    if (depth == 0) {
      return List.of(unknown(result));
    }
    List<Trail.Source> found = new ArrayList<>();
    for (Body callee : calls.runs(call)) {
      for (Trail.Source inner : of(callee.returned(), result.things(), depth - 1)) {
        Operation op = inner.op();
        if (inner.kind() == Trail.Kind.PARAMETER) {
          found.addAll(
              Trail.of(
                  parts,
                  calls,
                  holder,
                  call.operandsFor(op).stream()
                      .flatMap(i -> call.operands.get(i).stream())
                      .toList(),
                  inner.things()));
        }
        if (inner.kind() == Trail.Kind.PARAMETER || inner.kind() == Trail.Kind.NEW) {
          if (callee
              .ops(Operation.Kind.RETURN)
              .anyMatch(exit -> !links.between(inner, exit).isEmpty())) {
            found.add(unknown(result));
          } else if (inner.kind() == Trail.Kind.NEW) {
            found.add(new Trail.Source(Trail.Kind.NEW, call, inner.things(), result.earlier()));
          }
        } else {
          boolean getter =
              inner.kind() == Trail.Kind.HOLDER
                  && call.callees.contains(callee)
                  && !Objects.requireNonNull(call.target()).contract().type().isJdk()
                  && !callee.isLambda()
                  && !op.operands.isEmpty()
                  && op.sources(0).stream().allMatch(callee::isThis);
          found.add(
              getter ? new Trail.Source(Trail.Kind.HOLDER, call, inner.things()) : unknown(result));
        }
      }
    }
    return found;
  }

  private static Trail.Source unknown(Trail.Source source) {
    return new Trail.Source(Trail.Kind.UNKNOWN, source.op(), source.things());
  }
}
