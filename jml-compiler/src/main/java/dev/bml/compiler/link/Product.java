package dev.bml.compiler.link;

import dev.bml.compiler.link.Code.Exit;
import dev.bml.compiler.link.Node.Evaluation;
import dev.bml.compiler.link.Node.Event;
import dev.bml.compiler.link.Node.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs a flow graph and the code side by side. A pair of an event and a step is viable if every
 * exit of the step leads on to a viable pair. All viable pairs are kept, so that a second reading
 * of the code shows up as doubt instead of being overlooked.
 */
final class Product {
  private final Steps steps;
  private final Map<Node, List<Route>> routes = new HashMap<>();
  private final Map<Event, Map<Integer, Pair>> pairs = new HashMap<>();

  /** An event that is read as a step. */
  static final class Pair {
    final Event event;
    final Step step;
    final List<Fork> forks = new ArrayList<>();
    private final List<Pair> users = new ArrayList<>();
    private boolean viable = true;

    private Pair(Event event, Step step) {
      this.event = event;
      this.step = step;
    }
  }

  /** The readings of the code from one edge to the next step. */
  record Fork(Exit exit, List<Move> candidates) {
    List<Move> moves() {
      return candidates.stream().filter(move -> move.to().viable).toList();
    }
  }

  /** One reading: the places that it passes, and the context of the first expression it starts. */
  record Move(List<Mark> marks, @Nullable Context evaluation, Pair to) {}

  private record Route(List<Place> places, @Nullable Context evaluation, Node end) {}

  Product(Steps steps) {
    this.steps = steps;
  }

  /** The readings of the code behind an edge as the graph behind a node. */
  Fork match(Node node, Exit exit) {
    List<Pair> fresh = new ArrayList<>();
    Fork root = fork(node, exit, fresh);
    for (int i = 0; i < fresh.size(); i++) {
      Pair pair = fresh.get(i);
      for (Exit out : pair.step.exits()) {
        Fork fork = fork(pair.event.route.apply(pair.step, out), out, fresh);
        fork.candidates().forEach(move -> move.to().users.add(pair));
        pair.forks.add(fork);
      }
    }
    Deque<Pair> suspects = new ArrayDeque<>(fresh);
    while (!suspects.isEmpty()) {
      Pair pair = suspects.removeLast();
      if (pair.viable && pair.forks.stream().anyMatch(fork -> fork.moves().isEmpty())) {
        pair.viable = false;
        suspects.addAll(pair.users);
      }
    }
    return root;
  }

  private Fork fork(Node node, Exit exit, List<Pair> fresh) {
    Step step = steps.from(exit.target());
    List<Move> moves = new ArrayList<>();
    for (Route route : routes.computeIfAbsent(node, Product::routesFrom)) {
      Event event = (Event) route.end();
      if (event.accepts.test(step)) {
        Map<Integer, Pair> known = pairs.computeIfAbsent(event, e -> new HashMap<>());
        Pair pair = known.get(step.index());
        if (pair == null) {
          pair = new Pair(event, step);
          known.put(step.index(), pair);
          fresh.add(pair);
        }
        List<Mark> marks = route.places().stream().map(place -> place.mark).toList();
        moves.add(new Move(marks, route.evaluation(), pair));
      }
    }
    return new Fork(exit, moves);
  }

  /** The ways from a node to the next event. */
  private static List<Route> routesFrom(Node start) {
    List<Route> found = new ArrayList<>();
    Set<Route> seen = new HashSet<>();
    Deque<Route> open = new ArrayDeque<>(List.of(new Route(List.of(), null, start)));
    while (!open.isEmpty()) {
      Route route = open.pop();
      if (!seen.add(route)) {
        continue;
      }
      if (route.end() instanceof Event) {
        found.add(route);
      } else if (route.end() instanceof Place place) {
        if (!route.places().contains(place)) {
          List<Place> passed = new ArrayList<>(route.places());
          passed.add(place);
          open.push(new Route(passed, route.evaluation(), place.next));
        }
      } else if (route.end() instanceof Evaluation evaluation && route.evaluation() == null) {
        open.push(new Route(route.places(), evaluation.context, evaluation.next));
      } else {
        for (Node next : route.end().successors()) {
          open.push(new Route(route.places(), route.evaluation(), next));
        }
      }
    }
    return found;
  }
}
