/** Each spelling of a keyword means what the usual one does. */
public class Synonyms {
  int x;
  int y;

  //@ pre n > 0;
  static int pre(int n) { return 1 / n; }

  //@ pre n >= 0;
  static int preFaulty(int n) { return 1 / n; } // expect: division-by-zero

  //@ requires_redundantly n > 0;
  static int requiresRedundantly(int n) { return 1 / n; }

  //@ requires_redundantly n >= 0;
  static int requiresRedundantlyFaulty(int n) { return 1 / n; } // expect: division-by-zero

  //@ post \result == 1;
  static int post() { return 1; }

  //@ post \result == 2;
  static int postFaulty() { return 1; } // expect: postcondition

  //@ ensures_redundantly \result == 1;
  static int ensuresRedundantly() { return 1; }

  //@ ensures_redundantly \result == 2;
  static int ensuresRedundantlyFaulty() { return 1; } // expect: postcondition

  //@ exsures (RuntimeException e) true;
  static void exsures() { throw new IllegalStateException(); }

  //@ exsures (RuntimeException e) false;
  static void exsuresFaulty() { throw new IllegalStateException(); } // expect: exceptional-postcondition

  //@ modifies x;
  void modifies() { x = 0; }

  //@ modifies y;
  void modifiesFaulty() { x = 0; } // expect: frame

  //@ modifiable x;
  void modifiable() { x = 0; }

  //@ modifiable y;
  void modifiableFaulty() { x = 0; } // expect: frame

  //@ assigns x;
  void assigns() { x = 0; }

  //@ assigns y;
  void assignsFaulty() { x = 0; } // expect: frame

  //@ writes x;
  void writes() { x = 0; }

  //@ writes y;
  void writesFaulty() { x = 0; } // expect: frame

  //@ reads x;
  /*@ pure @*/ int reads() { return x / 2; }

  //@ reads y;
  /*@ pure @*/ int readsFaulty() { return x / 2; } // expect: frame

  //@ decreases n;
  static void decreases(int n) { if (n > 0) decreases(n - 1); }

  //@ decreases 0;
  static void decreasesFaulty(int n) { if (n > 0) decreasesFaulty(n - 1); } // expect: termination

  //@ behaviour requires true;
  static void behaviour() { throw new IllegalStateException(); }

  //@ normal_behaviour requires true;
  static void behaviourFaulty() { throw new IllegalStateException(); } // expect: exception

  //@ normal_behaviour requires true;
  static void returns() {}

  //@ exceptional_behaviour requires true;
  static void returnsFaulty() {} // expect: postcondition

  /*@ spec_pure @*/ int specPure() { return x; }

  /*@ spec_pure @*/ int specPureFaulty() { return x = 1; } // expect: frame

  /*@ strictly_pure @*/ int strictlyPure() { return x; }

  /*@ strictly_pure @*/ int strictlyPureFaulty() { return x = 1; } // expect: frame

  /*@ no_state @*/ int noState(int n) { return n / 2; }

  /*@ no_state @*/ int noStateFaulty(int n) { return x / 2; } // expect: frame

  static void maintaining() {
    //@ maintaining i <= 9;
    for (int i = 0; i < 9; i++) {}
  }

  static void maintainingFaulty() { // expect: loop-invariant-step
    //@ maintaining i <= 8;
    for (int i = 0; i < 9; i++) {}
  }

  static void maintains() {
    //@ maintains i <= 9;
    for (int i = 0; i < 9; i++) {}
  }

  static void maintainsFaulty() { // expect: loop-invariant-step
    //@ maintains i <= 8;
    for (int i = 0; i < 9; i++) {}
  }

  static void loopInvariantRedundantly() {
    //@ loop_invariant_redundantly i <= 9;
    for (int i = 0; i < 9; i++) {}
  }

  static void loopInvariantRedundantlyFaulty() { // expect: loop-invariant-step
    //@ loop_invariant_redundantly i <= 8;
    for (int i = 0; i < 9; i++) {}
  }

  static void decreasing(int n) {
    //@ decreasing n;
    while (n > 0) n--;
  }

  static void decreasingFaulty(int n) { // expect: termination
    //@ decreasing 0;
    while (n > 0) n--;
  }

  static void loopDecreases(int n) {
    //@ loop_decreases n;
    while (n > 0) n--;
  }

  static void loopDecreasesFaulty(int n) { // expect: termination
    //@ loop_decreases 0;
    while (n > 0) n--;
  }

  void loopWrites() {
    //@ loop_writes x;
    for (int i = 0; i < 9; i++) x = i;
  }

  void loopWritesFaulty() { // expect: loop-frame
    //@ loop_writes y;
    for (int i = 0; i < 9; i++) x = i;
  }

  void loopAssigns() {
    //@ loop_assigns x;
    for (int i = 0; i < 9; i++) x = i;
  }

  void loopAssignsFaulty() { // expect: loop-frame
    //@ loop_assigns y;
    for (int i = 0; i < 9; i++) x = i;
  }

  void loopAssignable() {
    //@ loop_assignable x;
    for (int i = 0; i < 9; i++) x = i;
  }

  void loopAssignableFaulty() { // expect: loop-frame
    //@ loop_assignable y;
    for (int i = 0; i < 9; i++) x = i;
  }

  void assignable() {
    //@ assignable x;
    for (int i = 0; i < 9; i++) x = i;
  }

  void assignableFaulty() { // expect: loop-frame
    //@ assignable y;
    for (int i = 0; i < 9; i++) x = i;
  }

  static void index() {
    //@ loop_invariant i == \index;
    for (int i = 0; i < 9; i++) {}
  }

  static void indexFaulty() { // expect: loop-invariant-step
    //@ loop_invariant i == 0 * \index;
    for (int i = 0; i < 9; i++) {}
  }

  static /*@ skip_esc @*/ int skipEsc(int n) { return 1 / n; } // expect: skipped
}
