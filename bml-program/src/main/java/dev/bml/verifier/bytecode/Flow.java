package dev.bml.verifier.bytecode;

import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Statement;
import dev.bml.verifier.support.Graphs;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A method's control-flow graph with its specification's points spliced in. Nodes below the code's
 * size are instructions, and the rest are points.
 */
public final class Flow {
  private final Code code;
  private final List<CodeSpec.Point> points;
  private final Map<Edge, Integer> taken = new HashMap<>();
  private final Map<Integer, Integer> instructions = new HashMap<>();
  private final Map<Integer, List<Integer>> successors = new HashMap<>();
  private final Map<Integer, Integer> entries = new HashMap<>();
  private final List<Integer> order;
  private final Map<Integer, Set<Integer>> loops;

  public Flow(Code code) {
    this.code = code;
    this.points = code.method().points();
    for (int i = 0; i < points.size(); i++) {
      for (Edge edge : points.get(i).edges()) {
        taken.put(edge, code.size() + i);
      }
    }
    this.order = Graphs.reversePostorder(follow(new Edge.Entry(), 0), this::successors);
    this.loops =
        Graphs.loops(order, this::successors)
            .orElseThrow(() -> new Unsupported("irreducible control flow"));
    order.forEach(node -> successors(node).forEach(next -> entries.merge(next, 1, Integer::sum)));
  }

  public Code code() {
    return code;
  }

  /** The reachable nodes in reverse postorder. */
  public List<Integer> order() {
    return order;
  }

  /** The node that an edge leads to, given the instruction that it leads to in the code. */
  public int follow(Edge edge, int instruction) {
    Integer point = taken.get(edge);
    if (point != null) {
      instructions.put(point, instruction);
    }
    return point == null ? instruction : point;
  }

  /** The node after a point. */
  public int after(int node) {
    return follow(new Edge.After(node - code.size()), instruction(node));
  }

  /** The instruction that the node is, or stands before. */
  public int instruction(int node) {
    return instructions.getOrDefault(node, node);
  }

  public @Nullable Statement statement(int node) {
    return node < code.size() ? null : points.get(node - code.size()).statement();
  }

  public int nodeOfPoint(int point) {
    return code.size() + point;
  }

  public List<Integer> successors(int node) {
    return successors.computeIfAbsent(
        node,
        unused -> {
          if (node >= code.size()) {
            return List.of(after(node));
          }
          List<Integer> next = new ArrayList<>();
          code.edges(node).forEach((edge, target) -> next.add(follow(edge, target)));
          for (Code.Handler handler :
              Instructions.canThrow(code.at(node).getOpcode())
                  ? code.handlers(node)
                  : List.<Code.Handler>of()) {
            next.add(follow(new Edge.Handler(handler.row()), handler.target()));
            if (handler.type() == null) {
              break;
            }
          }
          return next;
        });
  }

  /** Whether several edges lead to the node. */
  public boolean isJoin(int node) {
    return entries.getOrDefault(node, 0) > 1;
  }

  /** Whether the node is a loop's head. A written loop need not have a back edge. */
  public boolean isHead(int node) {
    return loops.containsKey(node) || statement(node) instanceof Statement.Loop;
  }

  /** The nodes from which control can come back to the head. */
  public Set<Integer> body(int head) {
    return loops.getOrDefault(head, Set.of());
  }

  public Set<Integer> heads() {
    return loops.keySet();
  }

  /** The nodes of the block from a label to an end. */
  public Set<Integer> block(int label, int end) {
    Function<Integer, List<Integer>> onward =
        node -> node == end || node == label ? List.of() : successors(node);
    Set<Integer> block = new HashSet<>();
    for (int node : Graphs.reached(successors(label), onward::apply)) {
      Set<Integer> later = Graphs.reached(List.of(node), onward::apply);
      if (later.contains(end)
          || later.stream()
              .noneMatch(
                  each ->
                      each == label
                          || (each < code.size()
                              && Instructions.isReturn(code.at(each).getOpcode())))) {
        block.add(node);
      }
    }
    boolean left =
        !block.containsAll(successors(label))
            || block.stream()
                .filter(node -> node != end)
                .anyMatch(
                    node ->
                        !block.containsAll(
                            node >= code.size()
                                ? successors(node)
                                : code.edges(node).entrySet().stream()
                                    .map(edge -> follow(edge.getKey(), edge.getValue()))
                                    .toList()));
    if (left) {
      throw new Unsupported("a return, break or continue that leaves a block with a contract");
    }
    return block;
  }
}
