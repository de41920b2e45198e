package dev.bml.compiler.link;

import com.sun.source.tree.LambdaExpressionTree;
import dev.bml.attributes.Edge;
import dev.bml.compiler.link.Code.Exit;
import dev.bml.compiler.link.Context.Handler;
import dev.bml.compiler.link.Product.Fork;
import dev.bml.compiler.link.Product.Move;
import dev.bml.compiler.link.Product.Pair;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What all readings of a method's code as its source say about edges and instructions. */
final class Alignment {
  private final Code code;
  private final Steps steps;
  private final Product product;
  private final Handlers handlers;
  private final Deque<Fork> open = new ArrayDeque<>();
  private final Set<Pair> visited = new HashSet<>();
  private final Set<Integer> matchedHandlers = new HashSet<>();
  private final Set<Object> triedHandlers = new HashSet<>();
  private final List<Node> roots = new ArrayList<>();
  private final Map<Exit, Set<List<Mark>>> readings = new LinkedHashMap<>();
  private final Map<Integer, Set<Optional<Object>>> subjects = new TreeMap<>();
  private final BitSet reached = new BitSet();
  private final Map<Integer, String> doubts;

  private Alignment(Flow flow, Steps steps) {
    this.code = flow.code;
    this.steps = steps;
    this.product = new Product(steps);
    this.handlers = new Handlers(code, steps);
    this.doubts = flow.doubts();
  }

  /** Empty if the code is not what the flow's compiler makes of the body. */
  static Optional<Alignment> of(Flow flow, Body body, Steps steps) {
    Node graph = new BodyFlow(flow, body).graph();
    Alignment alignment = new Alignment(flow, steps);
    return alignment.enter(graph, Exit.ENTRY) && alignment.complete()
        ? Optional.of(alignment)
        : Optional.empty();
  }

  Code code() {
    return code;
  }

  boolean isStep(int index) {
    return steps.isStep(index);
  }

  /** The instructions that stand for source. The rest are dead, or in generated handlers. */
  boolean isReached(int index) {
    return reached.get(index);
  }

  /** For the edges out of each step, the places that lie before the next step, by each reading. */
  Map<Exit, Set<List<Mark>>> readings() {
    return readings;
  }

  /** Messages for the requests that stand where the compiler left no code. */
  Map<Integer, String> doubts() {
    return doubts;
  }

  /** The variable that an instruction stores to, if all readings agree. */
  Optional<Object> subject(int index) {
    Set<Optional<Object>> all = subjects.getOrDefault(index, Set.of());
    return all.size() == 1 ? all.iterator().next() : Optional.empty();
  }

  /** The steps that create a lambda; null if in doubt. */
  @Nullable List<Step> creations(LambdaExpressionTree lambda) {
    List<Step> creations = new ArrayList<>();
    for (Map.Entry<Integer, Set<Optional<Object>>> entry : subjects.entrySet()) {
      if (entry.getValue().contains(Optional.<Object>of(lambda))) {
        if (entry.getValue().size() > 1) {
          return null;
        }
        creations.add(steps.from(entry.getKey()));
      }
    }
    return creations;
  }

  /** The requests that the source can reach, going by its statements and constants alone. */
  Set<Integer> live() {
    Set<Integer> live = new HashSet<>();
    Set<Node> seen = new HashSet<>(roots);
    Deque<Node> nodes = new ArrayDeque<>(roots);
    while (!nodes.isEmpty()) {
      Node node = nodes.pop();
      if (node instanceof Node.Place place) {
        live.add(place.mark.request());
      }
      node.successors().stream().filter(seen::add).forEach(nodes::push);
    }
    return live;
  }

  private boolean enter(Node node, Exit exit) {
    Fork fork = product.match(node, exit);
    if (fork.moves().isEmpty()) {
      return false;
    }
    roots.add(node);
    open.add(fork);
    return true;
  }

  private boolean complete() {
    while (!open.isEmpty()) {
      Fork fork = open.remove();
      fork.moves().forEach(move -> follow(fork.exit(), move));
    }
    return reached.stream()
        .filter(handlers::mayThrow)
        .allMatch(
            i -> handlers.covering(i).stream().allMatch(h -> matchedHandlers.contains(h.target())));
  }

  private void follow(Exit exit, Move move) {
    readings.computeIfAbsent(exit, e -> new LinkedHashSet<>()).add(move.marks());
    Pair pair = move.to();
    int index = pair.step.index();
    Context evaluation = move.evaluation();
    for (int at = exit.target(); at != index; at = code.exits(at).get(0).target()) {
      reached.set(at);
      if (evaluation != null && !code.isIdle(at)) {
        enterHandlers(at, evaluation);
        evaluation = null;
      }
    }
    if (visited.add(pair)) {
      reached.set(index);
      if (pair.step.exits().stream().anyMatch(e -> e.edge().equals(new Edge.Next(index + 1)))) {
        reached.set(index + 1);
      }
      subjects
          .computeIfAbsent(index, i -> new HashSet<>())
          .add(Optional.ofNullable(pair.event.subject));
      if (pair.event.context != null) {
        enterHandlers(index, pair.event.context);
      }
      open.addAll(pair.forks);
    }
  }

  private void enterHandlers(int index, Context context) {
    for (Map.Entry<Exit, Handler> entry : handlers.match(index, context).entrySet()) {
      Exit row = entry.getKey();
      Handler handler = entry.getValue();
      if (triedHandlers.add(List.of(row.target(), handler))
          && (handler.isGenerated() || enter(handler.entry(), row))) {
        matchedHandlers.add(row.target());
      }
    }
  }
}
