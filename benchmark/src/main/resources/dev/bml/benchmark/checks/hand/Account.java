public class Account {
  private long balance;
  private final long credit;

  public Account(long credit) {
    Check.that(credit >= 0, "credit >= 0");
    this.credit = credit;
    invariants();
    Check.that(balance == 0 && this.credit == credit, "a new account is empty");
  }

  private void invariants() {
    Check.that(credit >= 0, "credit >= 0");
    Check.that(balance >= Math.negateExact(credit), "balance >= -credit");
  }

  public void deposit(long amount) {
    invariants();
    Check.that(amount > 0, "amount > 0");
    Check.that(balance <= Long.MAX_VALUE - amount, "the sum fits");
    long old = balance;
    balance = Math.addExact(balance, amount);
    invariants();
    Check.that(balance == Math.addExact(old, amount), "the amount is added");
  }

  public boolean withdraw(long amount) {
    invariants();
    Check.that(amount > 0, "amount > 0");
    long old = balance;
    boolean result = Math.addExact(balance, credit) >= amount;
    if (result) {
      balance = Math.subtractExact(balance, amount);
    }
    invariants();
    Check.that(
        result == (Math.subtractExact(old, amount) >= Math.negateExact(credit)), "it is covered");
    Check.that(balance == (result ? Math.subtractExact(old, amount) : old), "the amount is taken");
    return result;
  }

  public boolean transfer(Account to, long amount) {
    Check.that(to != null, "to != null");
    invariants();
    Check.that(to != this, "to != this");
    Check.that(amount > 0, "amount > 0");
    long old = Math.addExact(balance, to.balance);
    boolean covered = withdraw(amount);
    if (covered) {
      to.deposit(amount);
    }
    invariants();
    Check.that(Math.addExact(balance, to.balance) == old, "no money is lost");
    return covered;
  }
}
