package com.example.collections;

/** Sorts any {@link IntList}, knowing only its interface. */
public final class Sorting {
  private Sorting() {}

  //@ assignable list.items;
  //@ ensures (\forall int j, k; 0 <= j && j < k && k < list.items.length;
  //@     list.items[j] <= list.items[k]);
  //@ ensures \dl_seqPerm(list.items, \old(list.items));
  public static void sort(IntList list) {
    //@ loop_invariant 0 <= done && done <= list.items.length;
    //@ loop_invariant (\forall int j, k; 0 <= j && j < k && k < done;
    //@     list.items[j] <= list.items[k]);
    //@ loop_invariant \dl_seqPerm(list.items, \old(list.items));
    for (int done = 0; done < list.size(); done++) {
      //@ loop_invariant 0 <= at && at <= done && done < list.items.length;
      //@ loop_invariant (\forall int j, k; 0 <= j && j < k && k <= done && k != at;
      //@     list.items[j] <= list.items[k]);
      //@ loop_invariant \dl_seqPerm(list.items, \old(list.items));
      for (int at = done; at > 0 && list.get(at - 1) > list.get(at); at--) {
        swap(list, at - 1, at);
      }
    }
  }

  //@ requires 0 <= i && i < j && j < list.items.length;
  //@ assignable list.items;
  //@ ensures list.items == \dl_seqSwap(\old(list.items), i, j);
  private static void swap(IntList list, int i, int j) {
    int kept = list.get(i);
    list.set(i, list.get(j));
    list.set(j, kept);
  }
}
