/** Calls of short pure methods, which clauses make on unchecked copies where they can. */
public class Accessors {
  interface Limited {
    /*@ pure @*/ long limit();

    //@ requires n <= limit();
    void take(long n);
  }

  static class Box implements Limited {
    static int least = 1;
    int[] items = {1, 2};
    long limit = 5;
    //@ invariant hidden() == 0;

    public /*@ pure @*/ long limit() { return limit; }
    private /*@ pure helper @*/ int hidden() { return 0; }
    //@ requires i != 1;
    /*@ pure @*/ double at(long unused, int i) { return i < 0 ? 0 : items[i]; }
    static /*@ pure @*/ int twice(int n) { return n + n + least - 1; }

    public void take(long n) {}
    //@ requires at(limit(), i) > 0;
    void use(int i) {}
    //@ ensures limit() == \old(limit()) + 1;
    void raise(int by) { limit += by; }
    //@ requires twice(n) < 10;
    static void small(int n) {}
  }

  static class Crate extends Box {
    public /*@ pure @*/ long limit() { return 50; }
    /*@ pure @*/ int hidden() { return 1; }
    void touch() {}
  }

  static class Runs {
    static void own() { new Box().take(5); new Box().raise(1); Box.small(4); } // holds
    static void ownUnmet() { new Box().take(6); } // violates precondition limit() = 5
    static void overridden() { new Crate().take(50); } // holds
    static void overriddenUnmet() { new Crate().take(51); } // violates precondition limit() = 50
    static void privateIsNotOverridden() { new Crate().touch(); } // holds
    static void earlier() { new Box().raise(2); } // violates postcondition \old(limit()) = 5
    static void notCheckedItself() { new Box().use(1); Box.small(Integer.MAX_VALUE); } // holds
    static void branch() { new Box().use(-1); } // violates precondition
    static void throwing() { new Box().use(2); } // violates undefined-spec ArrayIndexOutOfBoundsException
    static void staticUnmet() { Box.small(5); } // violates precondition twice(n) = 10
  }
}
