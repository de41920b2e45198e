package com.example.orders;

import java.util.ArrayList;
import java.util.List;

/** A customer's order. */
public final class Order {
  private final String customer;
  private final /*@ spec_public @*/ List<Line> lines = new ArrayList<>();
  private /*@ spec_public @*/ Status status = Status.OPEN;

  //@ public invariant (\forall int i; 0 <= i && i < lines.size(); lines.get(i) != null);
  //@ public invariant status == Status.PAID || status == Status.SHIPPED ==> !lines.isEmpty();
  //@ public constraint \old(status) == Status.SHIPPED ==> status == Status.SHIPPED;

  //@ ensures status == Status.OPEN && lines.isEmpty();
  public Order(String customer) {
    this.customer = customer;
  }

  public Status status() {
    return status;
  }

  //@ requires status() == Status.OPEN;
  //@ assignable lines.*;
  //@ ensures lines.size() == \old(lines.size()) + 1;
  public void add(Line line) {
    lines.add(line);
  }

  //@ ensures \result >= 0;
  public /*@ pure @*/ long totalCents(Discount discount) {
    long total = 0;
    for (Line line : lines) {
      total += line.cents();
    }
    return discount.apply(total);
  }

  /*@ public normal_behavior
    @   requires status == Status.OPEN && !lines.isEmpty();
    @   assignable status;
    @   ensures status == Status.PAID;
    @ also public exceptional_behavior
    @   requires status != Status.OPEN || lines.isEmpty();
    @   assignable \nothing;
    @   signals_only IllegalStateException;
    @*/
  public void pay() {
    if (status != Status.OPEN || lines.isEmpty()) {
      throw new IllegalStateException("the order of " + customer + " cannot be paid: " + status);
    }
    status = Status.PAID;
  }

  //@ requires status() == Status.PAID;
  //@ assignable status;
  //@ ensures status() == Status.SHIPPED;
  public void ship() {
    status = Status.SHIPPED;
  }

  //@ assignable status;
  //@ ensures \result == \old(status.canBeCancelled());
  //@ ensures status == (\result ? Status.CANCELLED : \old(status));
  public boolean cancel() {
    if (!status.canBeCancelled()) {
      return false;
    }
    status = Status.CANCELLED;
    return true;
  }

  public /*@ pure @*/ String receipt() {
    StringBuilder text = new StringBuilder("Order of ").append(customer);
    for (Line line : lines) {
      text.append('\n').append(line.quantity()).append(" x ").append(line.article());
    }
    return text.toString();
  }
}
