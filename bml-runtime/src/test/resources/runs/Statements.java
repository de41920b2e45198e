/** Assertions, loop clauses and ghost locals, on every kind of edge. */
public class Statements {
  static int branches(int n, /*@ nullable @*/ Object o) {
    //@ assume n != 13;
    if (n > 0 && o != null || n == -7) {
      //@ assert n != 1;
    }
    long wide = n;
    //@ assert wide != 2;
    switch (n) {
      case 3: break;
      case 4:
      case 5:
        //@ assert n == 4;
        break;
      case 6:
        //@ unreachable;
      default:
        //@ assert n != 7;
    }
    switch (n) {
      case 1000:
        //@ assert false;
        n = 0;
      case -1000:
        n++;
        break;
      default:
        //@ assert n != 8;
    }
    try {
      return 1 / (n - 9);
    } catch (ArithmeticException e) {
      //@ assert e == null;
      return 0;
    }
  }

  static int sum(int[] a, int start, int slip) {
    int total = start;
    //@ loop_invariant 0 <= i && i <= a.length && i == \count;
    //@ loop_invariant total == (\sum int k; 0 <= k && k < i; a[k]);
    //@ decreases a.length - i;
    for (int i = 0; i < a.length; i++) {
      if (a[i] == 0) continue;
      total += a[i] + slip;
    }
    return total;
  }

  static void fill(int[] a, int value) {
    int i = 0;
    //@ loop_invariant (\forall int k; i <= k && k < a.length; a[k] == \old(a[k]));
    //@ loop_invariant value == \old(value, LoopInit);
    do {
      a[i++] = 1;
      if (value == 1) a[a.length - 1] = 1;
      if (value == 2) value++;
    } while (i < a.length);
  }

  static void count(long n, long step) {
    int rounds = 0;
    //@ decreases n;
    while (n != 0 && rounds++ < 5) {
      //@ loop_invariant \count == j;
      for (int j = 0; j < 2; j++) {}
      n -= step;
    }
  }

  static void ghosts(int n) {
    //@ ghost int twice = 2 * n;
    //@ ghost int[] seen = new int[2];
    //@ ghost \bigint big = 1;
    for (int i = 0; i < 100; i++) {
      //@ set big = big * 2;
    }
    //@ set seen[1] = twice;
    //@ assert big > Long.MAX_VALUE && seen[1] != 6 && seen[0] == 0;
  }

  static void unknown(Object o) {
    //@ ghost boolean b = \fresh(o);
    //@ assert b;
  }

  static boolean released;

  static void locked() {
    try {
      synchronized (Statements.class) {
        //@ assert false;
        released = false;
      }
    } finally {
      released = !Thread.holdsLock(Statements.class);
    }
  }

  static void inLambda(int n) {
    Runnable r = () -> {
      int next = n + 1;
      //@ assert next > 0;
    };
    r.run();
  }

  static class Runs {
    static void quiet() { for (int n : new int[] {0, 1, 3, 4, -7, -1000, 20}) branches(n, null); } // holds
    static void assumed() { branches(13, null); } // violates assumption assume n != 13
    static void emptyBranch() { branches(1, ""); } // violates assertion n = 1
    static void local() { branches(2, ""); } // violates assertion wide = 2
    static void tableCase() { branches(5, ""); } // violates assertion assert n == 4
    static void unreachable() { branches(6, ""); } // violates assertion reaches this place
    static void tableDefault() { branches(7, ""); } // violates assertion assert n != 7
    static void lookupCase() { branches(1000, ""); } // violates assertion
    static void lookupDefault() { branches(8, ""); } // violates assertion assert n != 8
    static void handler() { branches(9, ""); } // violates assertion assert e == null
    static void loop() { sum(new int[] {1, 0, 2}, 0, 0); sum(new int[0], 0, 1); } // holds
    static void loopEntry() { sum(new int[0], 1, 0); } // violates loop-invariant-entry total = 1
    static void loopStep() { sum(new int[] {0, 2}, 0, 1); } // violates loop-invariant-step total = 3
    static void doLoop() { fill(new int[3], 0); } // holds
    static void sinceEntry() { fill(new int[3], 1); } // violates loop-invariant-step k = 2
    static void sinceLoop() { fill(new int[3], 2); } // violates loop-invariant-step value = 3
    static void measure() { count(3, 1); } // holds
    static void stuck() { count(3, 0); } // violates termination does not decrease
    static void negative() { count(1, 2); } // violates termination n (before) = -1
    static void ghostLocals() { ghosts(1); } // holds
    static void ghostArray() { ghosts(3); } // violates assertion seen[1] = 6
    static void ghostOverflow() { ghosts(Integer.MAX_VALUE); } // violates undefined-spec does not fit
    static void ghostUnknown() { unknown(""); } // undecided
    static void unlocks() { try { locked(); } catch (AssertionError e) { if (released) throw e; } } // violates assertion
    static void lambda() { inLambda(1); } // holds
    static void lambdaFails() { inLambda(-1); } // violates assertion next = 0
  }
}
