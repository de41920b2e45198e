package com.example.collections;

/** A list of numbers. All that it promises is said of the sequence {@code items}. */
public interface IntList {
  int CAPACITY = 1_000_000;

  //@ public instance model \seq<Integer> items;
  //@ public instance invariant items.length <= CAPACITY;

  //@ ensures \result == items.length;
  //@ pure
  int size();

  //@ requires 0 <= index && index < items.length;
  //@ ensures \result == items[index];
  //@ pure
  int get(int index);

  //@ requires items.length < CAPACITY;
  //@ assignable items;
  //@ ensures items == \old(items).prepend(value);
  void addFirst(int value);

  //@ requires items.length > 0;
  //@ assignable items;
  //@ ensures \result == \old(items[0]) && items == \old(items).tail();
  int removeFirst();
}
