package com.example.limiter;

/** Admits a client's requests while it has tokens. A request costs one token more for each tier. */
public final class Limiter {
  private Limiter() {}

  /*@ public normal_behavior
    @   requires limits.length <= 100;
    @   requires (\forall int i, j; 0 <= i && i <= j && j < limits.length; limits[i] <= limits[j]);
    @   assignable bucket.tokens;
    @   ensures \result ==> bucket.tokens < \old(bucket.tokens);
    @   ensures !\result ==> bucket.tokens == \old(bucket.tokens);
    @   ensures \old(bucket.tokens) > limits.length ==> \result;
    @*/
  public static boolean admit(TokenBucket bucket, long[] limits, long size) {
    int cost = Tiers.of(limits, size) + 1;
    return bucket.tryTake(cost);
  }
}
