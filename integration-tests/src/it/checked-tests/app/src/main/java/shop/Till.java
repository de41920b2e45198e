package shop;

import library.Percent;

public class Till {
  private /*@ spec_public @*/ int cents;
  //@ public invariant cents >= 0;

  //@ requires 0 < amount && amount <= 1000 - cents;
  //@ assignable cents;
  //@ ensures cents == \old(cents) + amount;
  public void add(int amount) {
    cents += amount;
  }

  //@ ensures \result == cents;
  public /*@ pure @*/ int total() {
    return cents;
  }

  //@ ensures \result <= cents;
  public int tax(Rates rates) {
    return Percent.of(cents, rates.percent(1));
  }

  //@ ensures cents == 0;
  public void empty() {
    cents = 0;
  }

  //@ requires n >= 0;
  public static int half(int n) {
    return n / 2;
  }
}
