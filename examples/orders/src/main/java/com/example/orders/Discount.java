package com.example.orders;

/** A rule that lowers a price. Every implementation, lambdas too, is held to its contract. */
public interface Discount {
  //@ requires cents >= 0;
  //@ ensures 0 <= \result && \result <= cents;
  /*@ pure @*/ long apply(long cents);

  //@ requires 0 <= percent && percent <= 100;
  static /*@ pure @*/ Discount percent(int percent) {
    return cents -> cents - cents / 100 * percent;
  }

  //@ requires voucherCents >= 0;
  static /*@ pure @*/ Discount voucher(long voucherCents) {
    return cents -> Math.max(0, cents - voucherCents);
  }
}
