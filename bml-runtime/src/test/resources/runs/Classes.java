/** Invariants, constraints, and ghost and model state. */
public class Classes {
  static class Account {
    private int balance;
    int moves;
    //@ invariant balance >= 0;
    //@ constraint moves >= \old(moves);
    //@ initially moves == 0;
    //@ ghost \bigint paid = 10;
    //@ ghost int start = balance;
    //@ invariant paid - 10 == balance - start;

    Account(int balance, int moves) { this.balance = balance; this.moves = moves; }

    void add(int n, int seen) { balance += n; /*@ set paid += seen; @*/ }
    void undo() { moves--; }
    void dip(boolean look) { balance -= 100; if (look) look(); else peek(); balance += 100; }
    void look() {}
    /*@ helper @*/ void peek() {}
    void fail() { balance = -1; throw new IllegalStateException(); }
    void charge(Account other) { other.balance = -1; }
  }

  static class Counter {
    static int made = first();
    //@ static invariant made > 0;
    //@ static constraint made >= \old(made);
    //@ static ghost int calls = 5;

    static int first() { return 3; }
    //@ ensures calls >= 6;
    static void set(int n) { made = n; /*@ set calls++; @*/ }
  }

  static class Late {
    static int n = -1;
    //@ static invariant n >= 0;
  }

  interface Sized {
    //@ instance model int size;
    //@ instance ghost int uses;
    //@ static ghost int limit = 2;
    //@ invariant size >= 0;
    //@ model boolean full() { return size >= limit; }

    //@ requires !full(); ensures size == \old(size) + 1 && uses == \old(uses) + 1;
    void push(int by);
  }

  abstract static class Base implements Sized {
    //@ ensures size == 0;
    Base() {}
  }

  static class Stack extends Base {
    private int[] top = {0};
    //@ represents size = top[0];

    public void push(int by) { top[0] += by; /*@ set uses++; @*/ }
  }

  static class Roomy extends Stack {
    //@ model boolean full() { return factorial(size) > 100; }
    //@ model static \bigint factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); }
  }

  static class Vague implements Sized {
    public void push(int by) { /*@ set uses++; @*/ }
  }

  static class Names {
    /*@ non_null @*/ String[] names = {""};
    void clear() { names[0] = null; }
  }

  //@ requires \invariant_for(a);
  static void trust(Account a) {}

  static /*@ helper @*/ void spoil(Account a) { a.balance = -1; }

  static Sized pushed(Sized s, int times) { for (int i = 0; i < times; i++) s.push(1); return s; }

  static class Runs {
    static void kept() { Account a = new Account(5, 0); a.add(2, 2); a.dip(false); trust(a); } // holds
    static void established() { new Account(-1, 0); } // violates invariant when new Classes.Account returns
    static void initially() { new Account(1, 1); } // violates postcondition initially moves == 0
    static void atExit() { new Account(1, 0).add(-2, -2); } // violates invariant balance = -1
    static void atEntry() { new Account(1, 0).dip(true); } // violates invariant at fault: the caller, Classes$Account.dip
    static void atThrow() { new Account(1, 0).fail(); } // violates invariant throws
    static void otherObject() { new Account(1, 0).charge(new Account(1, 0)); } // violates invariant another object
    static void constraint() { new Account(1, 0).undo(); } // violates constraint \old(moves) = 0
    static void ghostField() { new Account(1, 0).add(1, 2); } // violates invariant paid = 12
    static void invariantFor() { Account a = new Account(1, 0); spoil(a); trust(a); } // violates precondition
    static void statics() { Counter.set(Counter.made + 1); } // holds
    static void staticInvariant() { try { Counter.set(0); } finally { Counter.made = 9; } } // violates invariant made = 0
    static void staticConstraint() { Counter.set(Counter.made - 1); } // violates constraint static constraint
    static void staticInitialiser() { Late.n = 0; } // violates invariant static initialiser
    static void model() { pushed(new Stack(), 2); pushed(new Roomy(), 5); } // holds
    static void modelMethod() { pushed(new Stack(), 3); } // violates precondition full() = true
    static void modelOverride() { pushed(new Roomy(), 6); } // violates precondition
    static void modelField() { new Stack().push(2); } // violates postcondition size = 2
    static void noRepresents() { pushed(new Vague(), 1); } // undecided
    static void elements() { new Names().clear(); } // violates invariant \nonnullelements(names)
  }
}
