package com.example.collections;

/** Sorts numbers, and loses none. */
public final class Sorting {
  private Sorting() {}

  //@ assignable a[*];
  //@ ensures (\forall int j, k; 0 <= j && j < k && k < a.length; a[j] <= a[k]);
  //@ ensures \dl_seqPerm(\seq.of(a), \old(\seq.of(a)));
  public static void sort(int[] a) {
    //@ loop_invariant 0 <= done && done <= a.length;
    //@ loop_invariant (\forall int j, k; 0 <= j && j < done && j < k && k < a.length;
    //@     a[j] <= a[k]);
    //@ loop_invariant \dl_seqPerm(\seq.of(a), \old(\seq.of(a)));
    for (int done = 0; done < a.length; done++) {
      int least = leastFrom(a, done);
      int kept = a[done];
      a[done] = a[least];
      a[least] = kept;
    }
  }

  //@ requires 0 <= from && from < a.length;
  //@ ensures from <= \result && \result < a.length;
  //@ ensures (\forall int k; from <= k && k < a.length; a[\result] <= a[k]);
  //@ pure
  private static int leastFrom(int[] a, int from) {
    int least = from;
    //@ loop_invariant from <= least && least < at && at <= a.length;
    //@ loop_invariant (\forall int k; from <= k && k < at; a[least] <= a[k]);
    for (int at = from + 1; at < a.length; at++) {
      if (a[at] < a[least]) {
        least = at;
      }
    }
    return least;
  }

  /** Works on any list, since it knows only the interface. */
  //@ assignable \nothing;
  //@ ensures \fresh(\result) && \seq.of(\result) == list.items;
  public static int[] toArray(IntList list) {
    int[] copy = new int[list.size()];
    //@ loop_invariant 0 <= i && i <= copy.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; copy[k] == list.items[k]);
    for (int i = 0; i < copy.length; i++) {
      copy[i] = list.get(i);
    }
    return copy;
  }
}
