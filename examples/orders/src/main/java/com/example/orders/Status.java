package com.example.orders;

/** Where an order is in its life. */
public enum Status {
  OPEN,
  PAID,
  SHIPPED,
  CANCELLED;

  //@ ensures \result == (this == OPEN || this == PAID);
  public /*@ pure @*/ boolean canBeCancelled() {
    return switch (this) {
      case OPEN, PAID -> true;
      case SHIPPED, CANCELLED -> false;
    };
  }
}
