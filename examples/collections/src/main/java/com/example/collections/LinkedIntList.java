package com.example.collections;

/** Keeps its items in a chain of nodes, which a ghost sequence lists. */
public final class LinkedIntList implements IntList {
  private static final class Node {
    int value;
    /*@ nullable @*/ Node next;
  }

  private /*@ nullable @*/ Node first; //@ in items;
  private int size; //@ in items;

  //@ private ghost \seq<Node> nodes; in items; maps nodes[*].value \into items;
  //@ private represents items = (\seq_def int k; 0; size; nodes[k].value);

  //@ private invariant size == nodes.length && first == (size == 0 ? null : nodes[0]);
  //@ private invariant (\forall int k; 0 <= k && k < size;
  //@     nodes[k] != null && nodes[k].next == (k == size - 1 ? null : nodes[k + 1]));
  //@ private invariant (\forall int j, k; 0 <= j && j < k && k < size; nodes[j] != nodes[k]);

  //@ ensures items.isEmpty();
  //@ pure
  public LinkedIntList() {}

  @Override
  public int size() {
    return size;
  }

  @Override
  public int get(int index) {
    Node node = first;
    //@ loop_invariant 0 <= i && i <= index && node == nodes[i];
    for (int i = 0; i < index; i++) {
      node = node.next;
    }
    return node.value;
  }

  @Override
  public void set(int index, int value) {
    Node node = first;
    //@ loop_invariant 0 <= i && i <= index && node == nodes[i];
    for (int i = 0; i < index; i++) {
      node = node.next;
    }
    node.value = value;
  }

  @Override
  public void addFirst(int value) {
    Node node = new Node();
    node.value = value;
    node.next = first;
    first = node;
    size++;
    //@ set nodes = nodes.prepend(node);
  }

  @Override
  public int removeFirst() {
    int value = first.value;
    first = first.next;
    size--;
    //@ set nodes = nodes.tail();
    return value;
  }
}
