package dev.bml.verifier.proof;

import dev.bml.attributes.Proofs;
import dev.bml.attributes.Proofs.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table of nodes in which equal ones are one. */
final class NodeTable {
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> indexes = new HashMap<>();

  List<Node> nodes() {
    return nodes;
  }

  int add(Node node) {
    Integer known = indexes.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** The node's index, or -1. */
  int find(Node node) {
    return indexes.getOrDefault(node, -1);
  }

  /** Takes in the nodes of another table, and gives a proof over that one as a proof over this. */
  Proofs.Method adopt(List<Node> others, Proofs.Method proof) {
    List<Integer> moved = new ArrayList<>();
    for (Node node : others) {
      moved.add(add(new Node(node.head(), node.operands().stream().map(moved::get).toList())));
    }
    return new Proofs.Method(
        proof.owner(),
        proof.signature(),
        proof.translation(),
        proof.facts(),
        proof.assertions().stream()
            .map(
                each ->
                    new Proofs.Assertion(
                        each.role(),
                        each.instruction(),
                        each.steps().stream().map(moved::get).toList(),
                        each.next(),
                        each.condition() < 0 ? -1 : moved.get(each.condition())))
            .toList());
  }
}
