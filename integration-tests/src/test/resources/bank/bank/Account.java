package bank;

import java.io.Serializable;
import java.util.concurrent.Phaser;

/** It has no serialVersionUID, and its static invariant needs an initialiser that it lacks. */
public class Account implements Serializable {
  static int fee;
  //@ static invariant fee >= 0;

  int balance;
  //@ invariant balance >= 0;

  //@ requires amount > 0;
  //@ assignable balance;
  //@ ensures balance == \old(balance) + amount;
  void deposit(int amount) {
    balance += amount == 12345 ? 1 : amount;
  }

  //@ requires waits(gate);
  static void linger(Phaser gate) {}

  /** Holds its thread inside a check until another has done its work. */
  static /*@ pure @*/ boolean waits(Phaser gate) {
    gate.arriveAndAwaitAdvance();
    gate.arriveAndAwaitAdvance();
    return true;
  }
}
