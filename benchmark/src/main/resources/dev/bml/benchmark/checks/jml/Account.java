public class Account {
  private /*@ spec_public @*/ long balance;
  private final /*@ spec_public @*/ long credit;
  //@ public invariant credit >= 0;
  //@ public invariant balance >= -credit;

  //@ requires credit >= 0;
  //@ ensures balance == 0 && this.credit == credit;
  public Account(long credit) {
    this.credit = credit;
  }

  //@ requires amount > 0 && balance + amount <= Long.MAX_VALUE;
  //@ ensures balance == \old(balance) + amount;
  public void deposit(long amount) {
    balance += amount;
  }

  //@ requires amount > 0;
  //@ ensures \result == (\old(balance) - amount >= -credit);
  //@ ensures balance == (\result ? \old(balance) - amount : \old(balance));
  public boolean withdraw(long amount) {
    if (balance + credit < amount) {
      return false;
    }
    balance -= amount;
    return true;
  }

  //@ requires to != this && amount > 0;
  //@ ensures balance + to.balance == \old(balance + to.balance);
  public boolean transfer(Account to, long amount) {
    boolean covered = withdraw(amount);
    if (covered) {
      to.deposit(amount);
    }
    return covered;
  }
}
