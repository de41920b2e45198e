package dev.bml.compiler.link;

import dev.bml.attributes.Edge;
import dev.bml.compiler.link.Code.Exit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns the places on edges into points. Places first lie on the edge that leaves the step before
 * them. They then move on over jumps, and merge where paths meet, so that a loop's entry and its
 * back edges share one head.
 */
final class Points {
  private final Alignment alignment;
  private final Code code;
  private final Map<Exit, List<Mark>> marks = new HashMap<>();
  private final Map<Integer, List<Exit>> arrivals = new TreeMap<>();
  private final Map<Edge, Integer> sources = new HashMap<>();
  private final Set<Integer> ambiguous = new HashSet<>();
  private final Set<Integer> moved = new HashSet<>();
  private final List<Point> points = new ArrayList<>();

  /** For each instruction, the edges into it once the points are spliced in. */
  private final Map<Integer, List<Edge>> entering = new HashMap<>();

  /**
   * A point of the method.
   *
   * @param origins the edges of the code that lead to it, directly or through other points
   */
  record Point(Mark mark, List<Edge> edges, List<Edge> origins) {}

  Points(Alignment alignment) {
    this.alignment = alignment;
    this.code = alignment.code();
    alignment.readings().values().forEach(this::compare);
    alignment
        .readings()
        .forEach((exit, readings) -> marks.put(exit, new ArrayList<>(readings.iterator().next())));
    marks.values().forEach(list -> list.removeIf(mark -> ambiguous.contains(mark.request())));
    arrive(Exit.ENTRY, -1);
    for (int index = 0; index < code.size(); index++) {
      if (alignment.isReached(index)) {
        for (Exit exit : code.exits(index)) {
          arrive(exit, index);
        }
      }
    }
    arrivals.keySet().forEach(this::moveOver);
    arrivals.forEach((index, exits) -> entering.put(index, merge(exits, 0)));
  }

  List<Point> all() {
    return points;
  }

  /** The requests on whose edges the readings disagree. They get no points. */
  Set<Integer> ambiguous() {
    return ambiguous;
  }

  /** The nearest points of a request, looking back from a point along all paths. */
  Set<Integer> nearest(int from, int request) {
    Set<Integer> found = new TreeSet<>();
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i).mark().request() == request) {
        found.add(i);
      }
    }
    if (found.size() <= 1) {
      return found;
    }
    found.clear();
    Set<Edge> seen = new HashSet<>();
    Deque<Edge> open = new ArrayDeque<>(List.of(new Edge.After(from)));
    while (!open.isEmpty()) {
      Edge edge = open.pop();
      if (!seen.add(edge)) {
        continue;
      }
      if (!(edge instanceof Edge.After after)) {
        open.addAll(before(sources.getOrDefault(edge, -1)));
      } else if (points.get(after.point()).mark().request() == request) {
        found.add(after.point());
      } else {
        open.addAll(points.get(after.point()).edges());
      }
    }
    return found;
  }

  private List<Edge> before(int index) {
    List<Edge> edges = new ArrayList<>(entering.getOrDefault(index, List.of()));
    if (index >= 0 && !entering.containsKey(index)) {
      for (int covered = 0; covered < code.size(); covered++) {
        if (code.handlers(covered).stream().anyMatch(handler -> handler.target() == index)) {
          edges.addAll(entering.getOrDefault(covered, List.of()));
        }
      }
    }
    return edges;
  }

  private void compare(Set<List<Mark>> readings) {
    List<Mark> common = new ArrayList<>(readings.iterator().next());
    readings.forEach(common::retainAll);
    for (List<Mark> reading : readings) {
      reading.stream()
          .dropWhile(mark -> !mark.equals(Mark.BLURRED))
          .forEach(mark -> ambiguous.add(mark.request()));
      boolean sameOrder = reading.stream().filter(common::contains).toList().equals(common);
      reading.stream()
          .filter(mark -> !sameOrder || !common.contains(mark))
          .forEach(mark -> ambiguous.add(mark.request()));
    }
  }

  private void arrive(Exit exit, int source) {
    arrivals.computeIfAbsent(exit.target(), target -> new ArrayList<>()).add(exit);
    sources.put(exit.edge(), source);
  }

  /** Moves the places that all paths into an idle instruction end with to the edge out of it. */
  private void moveOver(int index) {
    List<Exit> exits = arrivals.get(index);
    if (exits == null || !code.isIdle(index) || alignment.isStep(index) || !moved.add(index)) {
      return;
    }
    exits.forEach(exit -> moveOver(sources.getOrDefault(exit.edge(), -1)));
    List<Mark> out = marks.computeIfAbsent(code.exits(index).get(0), exit -> new ArrayList<>());
    while (true) {
      Mark last = mark(exits.get(0), 0);
      if (last == null || !exits.stream().allMatch(exit -> last.equals(mark(exit, 0)))) {
        return;
      }
      out.add(0, last);
      for (Exit exit : exits) {
        List<Mark> list = Objects.requireNonNull(marks.get(exit));
        list.remove(list.size() - 1);
      }
    }
  }

  /** Makes points of the places at this depth from the edges' ends; returns the edges out. */
  private List<Edge> merge(List<Exit> exits, int depth) {
    List<Edge> out = new ArrayList<>();
    Map<Mark, List<Exit>> groups = new LinkedHashMap<>();
    for (Exit exit : exits) {
      Mark mark = mark(exit, depth);
      if (mark == null) {
        out.add(exit.edge());
      } else {
        groups.computeIfAbsent(mark, m -> new ArrayList<>()).add(exit);
      }
    }
    groups.forEach(
        (mark, group) -> {
          List<Edge> edges = merge(group, depth + 1);
          out.add(new Edge.After(points.size()));
          points.add(new Point(mark, edges, group.stream().map(Exit::edge).toList()));
        });
    return out;
  }

  private @Nullable Mark mark(Exit exit, int depth) {
    List<Mark> list = marks.getOrDefault(exit, List.of());
    return depth < list.size() ? list.get(list.size() - 1 - depth) : null;
  }
}
