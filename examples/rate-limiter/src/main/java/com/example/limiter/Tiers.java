package com.example.limiter;

/** Price tiers by request size. */
public final class Tiers {
  private Tiers() {}

  /** The first tier whose limit holds the size, or the number of tiers if none does. */
  /*@ public normal_behavior
    @   requires (\forall int i, j; 0 <= i && i <= j && j < limits.length; limits[i] <= limits[j]);
    @   ensures 0 <= \result && \result <= limits.length;
    @   ensures (\forall int i; 0 <= i && i < \result; limits[i] < size);
    @   ensures (\forall int i; \result <= i && i < limits.length; size <= limits[i]);
    @*/
  public static /*@ pure @*/ int of(long[] limits, long size) {
    int low = 0;
    int high = limits.length;
    //@ maintaining 0 <= low && low <= high && high <= limits.length;
    //@ maintaining (\forall int i; 0 <= i && i < low; limits[i] < size);
    //@ maintaining (\forall int i; high <= i && i < limits.length; size <= limits[i]);
    //@ decreases high - low;
    while (low < high) {
      int middle = low + (high - low) / 2;
      if (limits[middle] < size) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
