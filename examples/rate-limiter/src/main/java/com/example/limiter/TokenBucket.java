package com.example.limiter;

/** Allows bursts up to a capacity, and one more request for each token that is put back. */
public final class TokenBucket {
  private final /*@ spec_public @*/ int capacity;
  private /*@ spec_public @*/ int tokens;

  //@ public invariant 0 <= tokens && tokens <= capacity;

  //@ requires capacity >= 0;
  //@ ensures this.capacity == capacity && tokens == capacity;
  public /*@ pure @*/ TokenBucket(int capacity) {
    this.capacity = capacity;
    this.tokens = capacity;
  }

  /*@ public normal_behavior
    @   requires 0 <= cost && cost <= tokens;
    @   assignable tokens;
    @   ensures \result && tokens == \old(tokens) - cost;
    @ also public normal_behavior
    @   requires cost > tokens;
    @   assignable \nothing;
    @   ensures !\result;
    @*/
  public boolean tryTake(int cost) {
    if (cost > tokens) {
      return false;
    }
    tokens -= cost;
    return true;
  }

  /*@ public normal_behavior
    @   requires earned >= 0;
    @   assignable tokens;
    @   ensures tokens == (\old(tokens) + earned < capacity ? \old(tokens) + earned : capacity);
    @*/
  public void refill(int earned) {
    // The obvious test, tokens + earned < capacity, overflows after a long pause.
    if (earned < capacity - tokens) {
      tokens += earned;
    } else {
      tokens = capacity;
    }
  }
}
