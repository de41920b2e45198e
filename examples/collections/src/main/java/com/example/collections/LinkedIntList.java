package com.example.collections;

/** Keeps its items in a chain of nodes, which a ghost sequence lists. */
public final class LinkedIntList implements IntList {
  private static final class Node {
    final int value;
    final /*@ nullable @*/ Node next;

    //@ ensures this.value == value && this.next == next;
    //@ pure
    Node(int value, /*@ nullable @*/ Node next) {
      this.value = value;
      this.next = next;
    }
  }

  private /*@ nullable @*/ Node first; //@ in items;
  private int size; //@ in items;

  //@ private ghost \seq<Node> nodes; in items;
  //@ private represents items = (\seq_def int k; 0; size; nodes[k].value);

  //@ private invariant size == nodes.length && first == (size == 0 ? null : nodes[0]);
  //@ private invariant (\forall int k; 0 <= k && k < size;
  //@     nodes[k] != null && nodes[k].next == (k == size - 1 ? null : nodes[k + 1]));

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
  public void addFirst(int value) {
    first = new Node(value, first);
    size++;
    //@ set nodes = nodes.prepend(first);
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
