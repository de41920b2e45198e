package other;

/** Its clauses name what its subclasses in another package cannot see. */
public abstract class Shape {
  private int sides = 3;
  protected int corners = 3;
  private static final Secret SECRET = new Secret();
  //@ invariant sides == corners && SECRET.allows(sides) && (Object) SECRET instanceof Secret;

  //@ requires n >= minimum() && new Secret().allows(n); ensures \result == sides * n;
  public abstract int scaled(int n);

  private /*@ pure helper @*/ int minimum() { return 1; }

  public void set(int n) { sides = n; corners = n; }
}

class Secret {
  /*@ pure @*/ Secret() {}
  /*@ pure @*/ boolean allows(int n) { return n < 10; }
}
