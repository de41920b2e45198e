/** Its specification is in Beside.jml, but for one case. */
public class Beside {
  int n;

  void invariant() { n = 1; }

  void invariantFaulty() { n = -1; } // expect: invariant

  static int contract(int a) { return 1; }

  static int contractFaulty(int a) { return 0; } // expect: postcondition

  //@ requires a < 0;
  //@ ensures \result == -1;
  static int joined(int a) { return a < 0 ? -1 : 1; }

  //@ requires a < 0;
  //@ ensures \result == -1;
  static int joinedFaulty(int a) { return a < 0 ? -1 : 0; } // expect: postcondition
}
