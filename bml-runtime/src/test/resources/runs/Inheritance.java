import other.Shape;

/** Inherited clauses, lambdas, and checks inside checks. */
public class Inheritance {
  static class Triangle extends Shape {
    //@ invariant corners <= 4;

    //@ also requires n == 0; ensures \result == 0;
    public int scaled(int n) { return n == 2 ? 0 : 3 * n; }

    void bend() { corners++; }
  }

  interface Source<T> {
    //@ requires n > 0; ensures !\result.equals(unlike);
    T get(int n, T unlike);
  }

  static class Words implements Source<String> {
    public String get(int n, String unlike) { return "a"; }
  }

  static class Plain {
    public /*@ pure @*/ int rank(int n) { return n; }
  }

  interface Ranked {
    //@ requires true; ensures \result >= 0;
    int rank(int n);
  }

  static class Both extends Plain implements Ranked {}

  static class Checked extends Plain {
    //@ also requires super.rank(n) > 0 || n == -5;
    public /*@ pure @*/ int rank(int n) { return 1; }

    //@ requires super.rank(n) > 0;
    void above(int n) {}
  }

  static Source<String> constant(long ignored, String text) { return (n, unlike) -> ignored > 0 ? text : text; }

  static int evaluations;

  //@ requires counted(n) && n > 0; ensures \result == same(n);
  static /*@ pure @*/ int same(int n) { return n + 1 - 1; }

  static /*@ pure @*/ boolean counted(int n) { evaluations++; return true; }

  //@ requires same(n) == n;
  static void outer(int n) {}

  record Range(int low, int high) {
    //@ invariant low <= high;
  }

  enum Size {
    SMALL(1);
    final int n;
    //@ requires n > 0;
    Size(int n) { this.n = n; }
  }

  static class Runs {
    static void inherited() { Triangle t = new Triangle(); t.scaled(1); t.scaled(0); t.set(4); } // holds
    static void inheritedUnmet() { new Triangle().scaled(-1); } // violates precondition minimum() = 1
    static void inheritedWrong() { new Triangle().scaled(2); } // violates postcondition sides = 3
    static void inheritedInvariant() { new Triangle().bend(); } // violates invariant sides == corners
    static void inheritedBody() { new Triangle().set(5); } // violates invariant corners <= 4
    static void bridged() { Source<String> s = new Words(); s.get(1, "b"); } // holds
    static void bridgedUnmet() { Source<String> s = new Words(); s.get(0, "b"); } // violates precondition the caller, Inheritance$Runs.bridgedUnmet
    static void bridgedWrong() { new Words().get(1, "a"); } // violates postcondition
    static void newInterface() { new Both().rank(1); new Plain().rank(-1); } // holds
    static void newInterfaceWrong() { new Both().rank(-1); } // violates postcondition \result = -1
    static void throughSuper() { new Checked().above(1); } // holds
    static void throughSuperUnmet() { new Checked().above(0); } // violates precondition
    static void lambda() { constant(1, "a").get(1, "b"); } // holds
    static void lambdaUnmet() { constant(1, "a").get(0, "b"); } // violates precondition n = 0
    static void lambdaWrong() { constant(1, "a").get(1, "a"); } // violates postcondition unlike = "a"
    static void noChecksInChecks() { evaluations = 0; outer(-1); outer(Integer.MAX_VALUE); same(1); if (evaluations != 1) throw new Error(); } // holds
    static void generated() { new Range(1, 2).toString(); Size.values(); } // holds
    static void record() { new Range(2, 1); } // violates invariant low = 2, high = 1
  }
}
