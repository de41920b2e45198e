/** Clauses in and around conditions. Each method has a faulty twin. */
public class Branches {
  static final boolean TRACE = false;

  static int threadedJumps(boolean a, boolean b) {
    int r = 0;
    if (a) {
      if (b) {
        r = 1;
      }
      //@ assert r == 1 || !b;
    } else {
      r = 2;
    }
    return r;
  }

  static int threadedJumpsWrong(boolean a, boolean b) { // expect: assertion
    int r = 0;
    if (a) {
      if (b) {
        r = 1;
      }
      //@ assert r == 1;
    } else {
      r = 2;
    }
    return r;
  }

  static void shortCircuit(int x, int y) {
    if (x > 0 && y > 0 || x == y) {
      x = 0;
    } else {
      //@ assert x <= 0 || y <= 0;
      y = 0;
    }
  }

  static void shortCircuitWrong(int x, int y) { // expect: assertion
    if (x > 0 && y > 0 || x == y) {
      x = 0;
    } else {
      //@ assert x <= 0;
      y = 0;
    }
  }

  static void bothBranchesEmpty(int x) {
    if (0 < x) {
      //@ assert x > 0;
    } else {
      //@ assert x <= 0;
    }
  }

  static void bothBranchesEmptyWrong(int x) { // expect: assertion
    if (0 < x) {
      //@ assert x > 0;
    } else {
      //@ assert x < 0;
    }
  }

  static void conditionalAsCondition(boolean c, int x) {
    if (c ? x > 5 : x < -5) {
      //@ assert x != 0;
      x = 0;
    }
  }

  static void conditionalAsConditionWrong(boolean c, int x) { // expect: assertion
    if (c ? x > 5 : x < -5) {
      //@ assert x > 5;
      x = 0;
    }
  }

  static void comparedWithTrue(boolean b, int x) {
    if (b == true) {
      //@ assert b;
      x = 1;
    } else {
      x = 1;
    }
  }

  static void comparedWithTrueWrong(boolean b, int x) { // expect: assertion
    if (b == true) {
      //@ assert !b;
      x = 1;
    } else {
      x = 1;
    }
  }

  static void constantCondition(int x) {
    if (TRACE) {
      x = 1;
    } else {
      x = 2;
      //@ assert x == 2;
    }
  }

  static void constantConditionWrong(int x) { // expect: assertion
    if (TRACE) {
      x = 1;
    } else {
      x = 2;
      //@ assert x == 1;
    }
  }

  static void labelledBlock(int x) {
    int r = 0;
    found: {
      if (x > 0) {
        break found;
      }
      r = 1;
      //@ assert x <= 0;
    }
    //@ assert r == 1 || x > 0;
  }

  static void labelledBlockWrong(int x) { // expect: assertion
    int r = 0;
    found: {
      if (x > 0) {
        break found;
      }
      r = 1;
      //@ assert x <= 0;
    }
    //@ assert r == 1;
  }

  static void patternVariable(Object o) {
    if (!(o instanceof int[] all)) {
      return;
    }
    //@ assert all.length >= 0;
  }

  static void patternVariableWrong(Object o) { // expect: assertion
    if (!(o instanceof int[] all)) {
      return;
    }
    //@ assert all.length > 0;
  }

  //@ requires x > 0;
  static void afterJavaAssert(int x) {
    assert x > 0 : "positive";
    //@ assert x > 0;
  }

  //@ requires x > 0;
  static void afterJavaAssertWrong(int x) { // expect: assertion
    assert x > 0 : "positive";
    //@ assert x > 1;
  }

  static void wrappedStatement(int x) {
    int y = 1;
    //@ assert y == 1;
    y =
        x > 0
            ? 2
            : 2;
  }

  static void wrappedStatementWrong(int x) { // expect: assertion
    int y = 1;
    //@ assert y == 2;
    y =
        x > 0
            ? 2
            : 2;
  }
}
