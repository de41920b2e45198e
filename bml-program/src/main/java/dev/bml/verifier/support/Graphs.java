package dev.bml.verifier.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Orders and loops of directed graphs. */
public final class Graphs {
  private Graphs() {}

  /** The reachable nodes; an edge to an earlier node, or to the same, closes a cycle. */
  public static <N> List<N> reversePostorder(N entry, Function<N, List<N>> successors) {
    List<N> order = new ArrayList<>();
    Set<N> seen = new HashSet<>(List.of(entry));
    Deque<N> path = new ArrayDeque<>(List.of(entry));
    Deque<Iterator<N>> pending = new ArrayDeque<>();
    pending.push(backwards(successors.apply(entry)));
    while (!path.isEmpty()) {
      Iterator<N> next = pending.element();
      if (!next.hasNext()) {
        order.add(path.pop());
        pending.pop();
      } else {
        N node = next.next();
        if (seen.add(node)) {
          path.push(node);
          pending.push(backwards(successors.apply(node)));
        }
      }
    }
    Collections.reverse(order);
    return order;
  }

  private static <N> Iterator<N> backwards(List<N> nodes) {
    List<N> copy = new ArrayList<>(nodes);
    Collections.reverse(copy);
    return copy.iterator();
  }

  /** The nodes of each natural loop by its head, or nothing if a cycle has two ways in. */
  public static <N> Optional<Map<N, Set<N>>> loops(List<N> order, Function<N, List<N>> successors) {
    Map<N, List<N>> predecessors = new HashMap<>();
    Map<N, List<N>> latches = new LinkedHashMap<>();
    for (N node : order) {
      latches.put(node, new ArrayList<>());
      for (N next : successors.apply(node)) {
        predecessors.computeIfAbsent(next, unused -> new ArrayList<>()).add(node);
        List<N> earlier = latches.get(next);
        if (earlier != null) {
          earlier.add(node);
        }
      }
    }
    Map<N, Set<N>> loops = new LinkedHashMap<>();
    for (Map.Entry<N, List<N>> head : latches.entrySet()) {
      if (head.getValue().isEmpty()) {
        continue;
      }
      Set<N> body = new HashSet<>(List.of(head.getKey()));
      Deque<N> work = new ArrayDeque<>(head.getValue());
      while (!work.isEmpty()) {
        N node = work.pop();
        if (body.add(node)) {
          if (node.equals(order.get(0))) {
            return Optional.empty();
          }
          work.addAll(predecessors.getOrDefault(node, List.of()));
        }
      }
      loops.put(head.getKey(), body);
    }
    return Optional.of(loops);
  }

  /** The roots and all that can be reached from them, in the order in which they are found. */
  public static <T> Set<T> reached(Collection<T> roots, Function<T, Collection<T>> next) {
    Set<T> found = new LinkedHashSet<>(roots);
    Deque<T> work = new ArrayDeque<>(found);
    while (!work.isEmpty()) {
      next.apply(work.poll()).stream().filter(found::add).forEach(work::add);
    }
    return found;
  }
}
