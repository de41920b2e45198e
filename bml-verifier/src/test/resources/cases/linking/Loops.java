/** Clauses in and at each kind of loop. Each method has a faulty twin. */
public class Loops {
  //@ requires n >= 0;
  static void headFollowsTheInitialiser(int n) {
    //@ loop_invariant 0 <= i && i <= n;
    for (int i = 0; i < n; i++) {}
  }

  //@ requires n >= 0;
  static void headFollowsTheInitialiserWrong(int n) { // expect: loop-invariant-entry
    //@ loop_invariant 1 <= i && i <= n;
    for (int i = 0; i < n; i++) {}
  }

  static void endOfBodyPrecedesTheUpdate(int n) {
    //@ loop_invariant i >= 0;
    for (int i = 0; i < n; i++) {
      int seen = i;
      //@ assert i == seen;
    }
  }

  static void endOfBodyPrecedesTheUpdateWrong(int n) { // expect: assertion
    //@ loop_invariant i >= 0;
    for (int i = 0; i < n; i++) {
      int seen = i;
      //@ assert i != seen;
    }
  }

  static void continueReachesTheHead(int n, boolean skip) {
    int state = 0;
    //@ loop_invariant state == 0;
    while (n > 0) {
      n--;
      state = 1;
      if (skip) {
        state = 0;
        continue;
      }
      state = 0;
    }
  }

  static void continueReachesTheHeadWrong(int n, boolean skip) { // expect: loop-invariant-step
    int state = 0;
    //@ loop_invariant state == 0;
    while (n > 0) {
      n--;
      state = 1;
      if (skip) {
        state = 2;
        continue;
      }
      state = 0;
    }
  }

  static void breakSkipsTheEndOfTheBody(int n) {
    while (true) {
      if (n <= 0) {
        break;
      }
      n--;
      //@ assert n >= 0;
    }
    //@ assert n <= 0;
  }

  static void breakSkipsTheEndOfTheBodyWrong(int n) { // expect: assertion
    while (true) {
      if (n <= 0) {
        break;
      }
      n--;
      //@ assert n >= 0;
    }
    //@ assert n < 0;
  }

  //@ requires n >= 0;
  static void clausesAroundLabels(int n, int m) {
    //@ loop_invariant n >= 0;
    outer:
    while (n > 0) {
      inner:
      //@ loop_invariant n > 0;
      while (m > 0) {
        if (m == 7) {
          n -= 1;
          continue outer;
        }
        m--;
      }
      n--;
    }
  }

  //@ requires n >= 0;
  static void clausesAroundLabelsWrong(int n, int m) { // expect: loop-invariant-step
    //@ loop_invariant n >= 0;
    outer:
    while (n > 0) {
      inner:
      //@ loop_invariant n > 0;
      while (m > 0) {
        if (m == 7) {
          n -= 2;
          continue outer;
        }
        m--;
      }
      n--;
    }
  }

  //@ requires n > 0;
  static void doLoopHeadPrecedesTheBody(int n) {
    //@ loop_invariant n > 0;
    do {
      n--;
    } while (n > 0);
  }

  //@ requires n > 0;
  static void doLoopHeadPrecedesTheBodyWrong(int n) { // expect: loop-invariant-step
    //@ loop_invariant n > 0;
    do {
      n--;
    } while (n >= 0);
  }

  static void countInTheBody(int[] all) {
    int seen = 0;
    //@ loop_invariant seen == \count && seen <= all.length;
    for (int each : all) {
      //@ assert each == all[\count];
      seen++;
    }
  }

  static void countInTheBodyWrong(int[] all) { // expect: assertion
    int seen = 0;
    //@ loop_invariant seen == \count && seen <= all.length;
    for (int each : all) {
      //@ assert each == all[0];
      seen++;
    }
  }

  static void endlessAndEmpty() {
    int x = 1;
    //@ loop_invariant x == 1;
    for (;;) {}
  }

  static void endlessAndEmptyWrong() { // expect: loop-invariant-entry
    int x = 1;
    //@ loop_invariant x == 2;
    for (;;) {}
  }
}
