/** Clauses inside a body. */
public class Statements {
  int x;
  int y;

  //@ requires n > 0;
  static void asserts(int n) {
    //@ assert n > 0;
  }

  //@ requires n > 0;
  static void assertsFaulty(int n) { // expect: assertion
    //@ assert n > 1;
  }

  static int assumes(int n) {
    //@ assume n > 0;
    return 1 / n;
  }

  static int assumesFaulty(int n) { // expect: division-by-zero
    //@ assume n >= 0;
    return 1 / n;
  }

  //@ requires n > 0;
  static void unreachable(int n) {
    if (n == 0) {
      //@ unreachable;
    }
  }

  //@ requires n >= 0;
  static void unreachableFaulty(int n) { // expect: assertion
    if (n == 0) {
      //@ unreachable;
    }
  }

  static void ghostDefaults() {
    //@ ghost int n;
    //@ ghost boolean b;
    //@ ghost Object o;
    //@ assert n == 0 && !b && o == null;
  }

  static void ghostDefaultsFaulty() { // expect: assertion
    //@ ghost int n;
    //@ ghost boolean b;
    //@ ghost Object o;
    //@ assert n == 0 && !b && o != null;
  }

  static void compoundSet() {
    //@ ghost int n = 7;
    //@ set n += 5;
    //@ set n -= 2;
    //@ set n *= 3;
    //@ set n /= 4;
    //@ set n %= 4;
    //@ set n--;
    //@ set ++n;
    //@ assert n == 3;
  }

  static void compoundSetFaulty() { // expect: assertion
    //@ ghost int n = 7;
    //@ set n += 5;
    //@ set n -= 2;
    //@ set n *= 3;
    //@ set n /= 4;
    //@ set n %= 4;
    //@ set n--;
    //@ set ++n;
    //@ assert n == 4;
  }

  static void compoundSetOfBits() {
    //@ ghost int n = 3;
    //@ set n <<= 4;
    //@ set n >>= 1;
    //@ set n >>>= 1;
    //@ set n |= 1;
    //@ set n &= 7;
    //@ set n ^= 3;
    //@ assert n == 6;
  }

  static void compoundSetOfBitsFaulty() { // expect: assertion
    //@ ghost int n = 3;
    //@ set n <<= 4;
    //@ set n >>= 1;
    //@ set n >>>= 1;
    //@ set n |= 1;
    //@ set n &= 7;
    //@ set n ^= 3;
    //@ assert n == 7;
  }

  //@ requires n < Integer.MAX_VALUE;
  static void setMustFit(int n) {
    //@ ghost int next = n;
    //@ set next++;
  }

  //@ requires n <= Integer.MAX_VALUE;
  static void setMustFitFaulty(int n) { // expect: undefined-spec
    //@ ghost int next = n;
    //@ set next++;
  }

  static void ghostElement() {
    //@ ghost int[] seen = new int[2];
    //@ set seen[1] = 5;
    //@ assert seen[1] == 5;
  }

  static void ghostElementFaulty() { // expect: assertion
    //@ ghost int[] seen = new int[2];
    //@ set seen[1] = 5;
    //@ assert seen[0] == 5;
  }

  void preInAStatement() {
    int kept = x;
    x = 0;
    //@ assert kept == \pre(x);
  }

  void preInAStatementFaulty() { // expect: assertion
    int kept = x;
    x = 0;
    //@ assert kept == x;
  }

  static void inAHandler(int n) {
    try {
      n = 1 / n;
    } catch (ArithmeticException e) {
      //@ assert n == 0;
    }
  }

  static void inAHandlerFaulty(int n) { // expect: assertion
    try {
      n = 1 / n;
    } catch (ArithmeticException e) {
      //@ assert n != 0;
    }
  }

  static void doLoop() {
    int i = 0;
    //@ loop_invariant i < 9;
    do {
      i++;
    } while (i < 9);
  }

  static void doLoopFaulty() { // expect: loop-invariant-step
    int i = 0;
    //@ loop_invariant i < 8;
    do {
      i++;
    } while (i < 9);
  }

  static void everyMeasureDecreases(int n) {
    //@ decreases n;
    //@ decreases 2 * n;
    while (n > 0) n--;
  }

  static void everyMeasureDecreasesFaulty(int n) { // expect: termination
    //@ decreases n;
    //@ decreases 5;
    while (n > 0) n--;
  }

  static void countIsOfTheInnerLoop() {
    for (int i = 0; i < 3; i++) {
      //@ loop_invariant \count == j;
      for (int j = 0; j < 3; j++) {}
    }
  }

  static void countIsOfTheInnerLoopFaulty() { // expect: loop-invariant-entry|loop-invariant-step
    for (int i = 0; i < 3; i++) {
      //@ loop_invariant \count == i;
      for (int j = 0; j < 3; j++) {}
    }
  }

  static void invariantAtEntry() {
    //@ loop_invariant i >= 0;
    for (int i = 0; i < 9; i++) {}
  }

  static void invariantAtEntryFaulty() { // expect: loop-invariant-entry
    //@ loop_invariant i >= 1;
    for (int i = 0; i < 9; i++) {}
  }

  static void invariantKept() {
    //@ loop_invariant i <= 9;
    for (int i = 0; i < 9; i++) {}
  }

  static void invariantKeptFaulty() { // expect: loop-invariant-step
    //@ loop_invariant i <= 8;
    for (int i = 0; i < 9; i++) {}
  }

  static void afterALabel() {
    outer:
    //@ loop_invariant i <= 9;
    for (int i = 0; i < 9; i++) continue outer;
  }

  static void afterALabelFaulty() { // expect: loop-invariant-step
    outer:
    //@ loop_invariant i <= 8;
    for (int i = 0; i < 9; i++) continue outer;
  }

  static void decreases(int n) {
    //@ decreases n;
    while (n > 0) n--;
  }

  static void decreasesFaulty(int n) { // expect: termination
    //@ decreases n - 2;
    while (n > 0) n--;
  }

  static void count(int[] a) {
    int seen = 0;
    //@ loop_invariant seen == \count;
    for (int each : a) seen++;
  }

  static void countFaulty(int[] a) { // expect: loop-invariant-step
    int seen = 0;
    //@ loop_invariant seen == -\count;
    for (int each : a) seen++;
  }

  void atLoopEntry() {
    x = 5;
    //@ loop_invariant x <= \old(x, LoopInit);
    while (x > 0) x--;
  }

  void atLoopEntryFaulty() { // expect: loop-invariant-step
    x = 5;
    //@ loop_invariant x >= \old(x, LoopInit);
    while (x > 0) x--;
  }

  void loopFrame() {
    //@ loop_modifies x;
    for (int i = 0; i < 9; i++) x = i;
  }

  void loopFrameFaulty() { // expect: loop-frame
    //@ loop_modifies y;
    for (int i = 0; i < 9; i++) x = i;
  }

  static void loopFrameOfLocals(int a, int b) {
    //@ loop_modifies a;
    for (int i = 0; i < 9; i++) a = i;
  }

  static void loopFrameOfLocalsFaulty(int a, int b) { // expect: loop-frame
    //@ loop_modifies b;
    for (int i = 0; i < 9; i++) a = i;
  }

  static void loopFrameOfGhosts() {
    //@ ghost int last;
    //@ loop_modifies last;
    for (int i = 0; i < 9; i++) {
      //@ set last = i;
    }
  }

  static void loopFrameOfGhostsFaulty() { // expect: loop-frame
    //@ ghost int last;
    //@ loop_modifies \nothing;
    for (int i = 0; i < 9; i++) {
      //@ set last = i;
    }
  }
}
