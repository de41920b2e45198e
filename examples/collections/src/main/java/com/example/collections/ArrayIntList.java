package com.example.collections;

import java.util.Arrays;

/** Keeps its items in an array, the first one last. */
public final class ArrayIntList implements IntList {
  private int[] cells = new int[4]; //@ in items; maps cells[*] \into items;
  private int size; //@ in items;

  //@ private invariant 0 <= size && size <= cells.length && cells.length > 0;
  //@ private represents items = \seq_reverse(\seq.of(cells).head(size));

  //@ ensures items.isEmpty();
  //@ pure
  public ArrayIntList() {}

  @Override
  public int size() {
    return size;
  }

  @Override
  public int get(int index) {
    return cells[size - 1 - index];
  }

  @Override
  public void addFirst(int value) {
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size);
    }
    cells[size++] = value;
  }

  @Override
  public int removeFirst() {
    return cells[--size];
  }
}
