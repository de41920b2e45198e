/** Correct methods whose loops and callees say too little. */
public class Contracts {
  private int count;

  //@ ensures \result >= 0;
  //@ assignable \nothing;
  static int one() {
    return 1;
  }

  //@ normal_behavior ensures \result == 2; assignable \nothing;
  static int two() {
    return 2;
  }

  //@ ensures \result >= 0;
  //@ assignable \nothing;
  static int other() {
    return 5;
  }

  //@ ensures true;
  void idle() {}

  //@ ensures true;
  static /*@ pure @*/ boolean isBig(int n) {
    return n > 100;
  }

  static int weakResult(int a) { // expect: division-by-zero, basis contract on Contracts.one
    return a % one();
  }

  static int amongOtherCalls(int a) { // expect: division-by-zero, basis contract on Contracts.one
    int unused = other();
    return unused % (one() % 100 * two());
  }

  static int weakBranch(int a) { // expect: division-by-zero, basis contract on Contracts.one
    return one() == 0 ? 6 % a : 0;
  }

  //@ ensures count == 1;
  void weakFrame() { // expect: postcondition, basis contract on Contracts.idle
    count = 1;
    idle();
  }

  //@ assignable \nothing;
  void frameOfCallee() { // expect: frame, basis contract on Contracts.idle
    idle();
  }

  //@ requires isBig(n);
  static int weakPrecondition(int n) { // expect: division-by-zero, basis contract on Contracts.isBig
    return 6 % n;
  }

  static int weakLoop() { // expect: division-by-zero, basis contract on invariants of the loop
    int odd = 1;
    for (int i = 0; i < 10; i++) {
      odd = (odd % 8 + 2) % 8;
    }
    return 6 % odd;
  }

  //@ ensures true;
  static void spin(int n) {
    while (n == 0) {}
  }

  static int neverReturns(int n) { // expect: division-by-zero, basis contract on Contracts.spin ends
    spin(n);
    return 6 % n;
  }

  //@ ensures true;
  static void refuse(int n) {
    if (n == 0) {
      throw new IllegalArgumentException();
    }
  }

  static int afterGuard(int n) { // expect: division-by-zero, basis contract on Contracts.refuse
    refuse(n);
    return 6 % n;
  }

  static int neverEnds(int n) { // expect: division-by-zero, basis contract on ends
    int even = 0;
    while (even != n) {
      even = (even % 8 + 2) % 8;
    }
    return 6 % (n - 1);
  }
}
