// A model method with statements is proved, and has to end.
class Lemmas {
  /*@ requires n >= 0;
    @ measured_by n;
    @ model static function \bigint twice(\bigint n) { return n == 0 ? 0 : 2 + twice(n - 1); }
    @*/

  //@ requires n >= 0;
  //@ ensures twice(n) == 2 * n;
  //@ measured_by n;
  //@ model static void doubles(\bigint n) { if (n > 0) doubles(n - 1); else return; }

  //@ requires n >= 0;
  //@ ensures twice(n) == 3 * n;
  //@ measured_by n;
  //@ model static void doublesFaulty(\bigint n) { if (n > 0) doublesFaulty(n - 1); else return; } // expect: postcondition

  //@ ensures n == 0;
  //@ model static void unmeasured(\bigint n) { unmeasured(n); } // expect: termination

  //@ requires 0 <= n && n < 100;
  //@ ensures \result == n;
  //@ model static int count(int n) { int i = 0; loop_invariant i <= n; decreases n - i; while (i < n) i++; assert i == n; return i; }

  //@ requires 0 <= n && n < 100;
  //@ ensures \result == n;
  //@ model static int countFaulty(int n) { int i = 0; loop_invariant i <= n + 1; decreases n - i; while (i <= n) i++; return i; } // expect: postcondition

  //@ ensures false;
  //@ model static void endless() { while (true) {} } // expect: termination

  //@ requires 0 <= n && n < 1000;
  //@ ensures \result == twice(n);
  static int used(int n) {
    //@ use doubles(n);
    return n + n;
  }

  //@ requires -1000 < n && n < 1000;
  static int usedFaulty(int n) { // expect: precondition
    //@ use doubles(n);
    return n + n;
  }

  // Neither contract may be used to prove the other.
  //@ ensures \result && !\result;
  //@ pure
  static boolean ping() { // expect: assertion
    //@ assert pong() && false;
    return true;
  }

  //@ ensures \result && !\result;
  //@ pure
  static boolean pong() { // expect: assertion
    //@ assert ping() && false;
    return true;
  }

  static final class Node {
    //@ normal_behavior ensures true;
    //@ pure
    Node() {}
  }

  //@ ensures true;
  //@ model static void makes() { \seq<Node> s = \seq.of(new Node()); assert s.length == 1; }

  //@ ensures false;
  //@ model static void makesFaulty() { \seq<Node> s = \seq.of(new Node()); assert s.length == 1; } // expect: postcondition
}
