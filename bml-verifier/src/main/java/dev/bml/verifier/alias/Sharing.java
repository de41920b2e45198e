package dev.bml.verifier.alias;

import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.CallGraph;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.Write;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Whether the code at hand can make one object a part of two holders.
 *
 * <p>In each body, the values that are stored into each other form groups. A group stays with one
 * holder if it has at most one <em>anchor</em>: a holder, or a value of unknown origin. A group
 * with a parameter or the result in it goes on in each caller.
 */
final class Sharing {
  private static final int MAX_VISITS = 50;

  private final PartIndex parts;
  private final Map<Body, Integer> visits = new HashMap<>();
  private final CallGraph calls;
  private final Codes codes;
  private final Holder holder;
  private final Links links;
  private final Map<Body, Set<Summary>> summaries = new HashMap<>();
  private final Set<Body> work = new LinkedHashSet<>();

  /**
   * A group as the callers see it.
   *
   * @param ports its parameters by position, with -1 for the result
   * @param anchors those of them that are holders
   * @param hidden how many other anchors it has, up to two
   * @param linked whether anything is stored in it
   */
  private record Summary(Set<Integer> ports, Set<Integer> anchors, int hidden, boolean linked) {}

  /** An anchor that only a callee sees. */
  private record Hidden(Operation call, Summary of, int number) {}

  private static final class Group {
    final Set<Operation> members = new LinkedHashSet<>();
    final Set<Object> anchors = new LinkedHashSet<>();
    boolean returned;

    /** Whether it has a value from an earlier iteration of a loop. */
    boolean earlier;

    boolean linked;

    boolean meets(Group other) {
      return (returned && other.returned) || !Collections.disjoint(members, other.members);
    }
  }

  private Sharing(PartIndex parts, CallGraph calls, Codes codes, Holder holder, Links links) {
    this.parts = parts;
    this.calls = calls;
    this.codes = codes;
    this.holder = holder;
    this.links = links;
  }

  /** A body in which it can happen, if there is one. */
  static Optional<Body> find(
      PartIndex parts, CallGraph calls, Codes codes, Holder holder, Links links) {
    Sharing search = new Sharing(parts, calls, codes, holder, links);
    Optional<Body> copying =
        parts.clones.stream()
            .filter(clone -> Clones.copiesPart(codes, links, clone))
            .map(call -> call.body)
            .findFirst();
    if (copying.isPresent()) {
      return copying;
    }
    links.writes.forEach(write -> search.work.add(write.op().body));
    while (!search.work.isEmpty()) {
      Body body = search.work.iterator().next();
      search.work.remove(body);
      if (search.visits.merge(body, 1, Integer::sum) > MAX_VISITS || search.shares(body)) {
        return Optional.of(body);
      }
    }
    return Optional.empty();
  }

  private boolean shares(Body body) {
    List<Group> groups = new ArrayList<>();
    links.writes.stream()
        .filter(write -> write.op().body.equals(body))
        .forEach(write -> merge(groups, link(write)));
    for (Operation op : body.ops) {
      calls
          .runs(op)
          .forEach(
              callee ->
                  summaries
                      .getOrDefault(callee, Set.of())
                      .forEach(summary -> merge(groups, call(op, callee, summary))));
    }
    Group result = new Group();
    result.returned = true;
    add(result, body.returned());
    merge(groups, result);
    Set<Summary> found = new LinkedHashSet<>();
    for (Group group : groups) {
      if (group.linked && (group.anchors.size() > 1 || repeats(group))) {
        return true;
      }
      Summary summary = summary(body, group);
      if (!summary.ports().isEmpty()
          && (group.linked || group.members.size() + group.anchors.size() > 0)) {
        found.add(summary);
      }
    }
    Set<Summary> before = summaries.getOrDefault(body, Set.of());
    summaries.put(body, found);
    if (!found.equals(before)) {
      calls.callers(body).forEach(call -> work.add(call.body));
    }
    return false;
  }

  private Group link(Write write) {
    Group group = new Group();
    group.linked = true;
    add(group, links.stored(write));
    if (holder.keepsIn(write.field())) {
      anchor(group, write.op().sources(0));
    } else {
      add(group, write.op().operands.get(write.operand()));
    }
    return group;
  }

  /** A library passes a call-back whatever it has, any number of times. */
  private Group call(Operation call, Body callee, Summary summary) {
    Group group = new Group();
    group.linked = summary.linked();
    boolean exact = call.callees.contains(callee) && !callee.isLambda();
    boolean ofOneCaptured =
        callee.isLambda()
            && summary.anchors().size() == 1
            && summary.anchors().iterator().next() < callee.lambda().captured().size()
            && callee.maker().body.equals(call.body);
    if (summary.ports().contains(-1)) {
      group.members.add(call);
    }
    if (exact) {
      summary.ports().stream()
          .filter(port -> port >= 0 && !summary.anchors().contains(port))
          .forEach(port -> add(group, call.operands.get(port)));
    } else if (summary.ports().stream()
        .anyMatch(port -> port >= 0 && !summary.anchors().contains(port))) {
      call.operands.forEach(operand -> add(group, operand));
    }
    if (exact || ofOneCaptured) {
      summary
          .anchors()
          .forEach(port -> anchor(group, (exact ? call : callee.maker()).sources(port)));
    }
    int hidden =
        exact
            ? summary.hidden()
            : 2 * (summary.hidden() + (ofOneCaptured ? 0 : summary.anchors().size()));
    IntStream.range(0, hidden)
        .forEach(number -> group.anchors.add(new Hidden(call, summary, number)));
    return group;
  }

  private static void anchor(Group group, Set<Operation> holders) {
    group.members.addAll(holders);
    group.anchors.addAll(holders);
  }

  private void add(Group group, Collection<Operation> values) {
    add(group, values, new HashSet<>());
  }

  private void add(Group group, Collection<Operation> values, Set<Operation> seen) {
    for (Trail.Source source : Trail.of(parts, calls, holder, values, links.things)) {
      Operation op = source.op();
      group.earlier |= source.earlier() && source.kind() != Trail.Kind.HOLDER;
      switch (source.kind()) {
        case PARAMETER, NEW -> group.members.add(op);
        case HOLDER -> anchor(group, op.sources(0));
        case PART -> {
          if (!Trail.carries(op.things(0), links.things)) {
            anchor(group, Set.of(op));
          } else if (seen.add(op)) {
            add(group, op.operands.get(0), seen);
          }
        }
        case RESULT -> {
          group.members.add(op);
          calls.runs(op).stream()
              .filter(callee -> !summaries.containsKey(callee))
              .forEach(work::add);
        }
        case UNKNOWN -> anchor(group, Set.of(op));
      }
    }
  }

  private static void merge(List<Group> groups, Group added) {
    for (Group met = added;
        met != null;
        met = groups.stream().filter(added::meets).findFirst().orElse(null)) {
      groups.remove(met);
      added.members.addAll(met.members);
      added.anchors.addAll(met.anchors);
      added.returned |= met.returned;
      added.earlier |= met.earlier;
      added.linked |= met.linked;
    }
    groups.add(added);
  }

  /** Whether a loop can go on to another anchor, and keep the value that it stores there. */
  private boolean repeats(Group group) {
    return group.anchors.stream()
        .map(anchor -> anchor instanceof Hidden hidden ? hidden.call() : (Operation) anchor)
        .filter(anchor -> anchor.at != null)
        .anyMatch(
            anchor ->
                group.members.stream()
                    .anyMatch(
                        member ->
                            !member.equals(anchor)
                                && Order.leads(
                                    codes, anchor, anchor, group.earlier ? null : member)));
  }

  private static Summary summary(Body body, Group group) {
    Set<Integer> ports = new TreeSet<>(group.returned ? Set.of(-1) : Set.of());
    Set<Integer> anchors = new TreeSet<>();
    for (int i = 0; i < body.parameters.size(); i++) {
      if (group.members.contains(body.parameters.get(i))) {
        ports.add(i);
      }
      if (group.anchors.contains(body.parameters.get(i))) {
        anchors.add(i);
      }
    }
    return new Summary(
        ports, anchors, Math.min(2, group.anchors.size() - anchors.size()), group.linked);
  }
}
