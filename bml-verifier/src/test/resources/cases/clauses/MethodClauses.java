/** The clauses of a specification case, and the locations that frames can name. */
public class MethodClauses {
  static int first;
  static int second;
  int x;
  int y;

  //@ behavior
  //@ signals_only java.io.IOException;
  static void behavior() throws java.io.IOException { throw new java.io.IOException(); }

  //@ behavior
  //@ signals_only \nothing;
  static void behaviorFaulty() throws java.io.IOException { throw new java.io.IOException(); } // expect: exception

  //@ behavior requires true;
  static void mayThrow() { throw new IllegalStateException(); }

  //@ normal_behavior requires true;
  static void mayThrowFaulty() { throw new IllegalStateException(); } // expect: exception

  //@ exceptional_behavior requires n < 0;
  static void mustThrow(int n) {
    if (n < 0) throw new IllegalStateException();
  }

  //@ exceptional_behavior requires n <= 0;
  static void mustThrowFaulty(int n) { // expect: postcondition
    if (n < 0) throw new IllegalStateException();
  }

  //@ requires n > 0; ensures \result == 1;
  //@ also requires n < 0; ensures \result == -1;
  static int twoCases(int n) { return n > 0 ? 1 : n < 0 ? -1 : 0; }

  //@ requires n > 0; ensures \result == 1;
  //@ also requires n <= 0; ensures \result == -1;
  static int twoCasesFaulty(int n) { return n > 0 ? 1 : n < 0 ? -1 : 0; } // expect: postcondition

  //@ signals (IllegalStateException e) x == 1;
  void signals() {
    x = 1;
    throw new IllegalStateException();
  }

  //@ signals (IllegalStateException e) x == 0;
  void signalsFaulty() { // expect: exceptional-postcondition
    x = 1;
    throw new IllegalStateException();
  }

  //@ signals (RuntimeException e) e == thrown;
  static void namedException(RuntimeException thrown, RuntimeException other) {
    throw thrown;
  }

  //@ signals (RuntimeException e) e == other;
  static void namedExceptionFaulty(RuntimeException thrown, RuntimeException other) { // expect: exceptional-postcondition
    throw thrown;
  }

  //@ signals (RuntimeException) \exception instanceof IllegalStateException;
  static void unnamedException() { throw new IllegalStateException(); }

  //@ signals (RuntimeException) \exception instanceof ArithmeticException;
  static void unnamedExceptionFaulty() { throw new IllegalStateException(); } // expect: exceptional-postcondition

  //@ old int before = x;
  //@ ensures \result == before;
  int oldClause() {
    int kept = x;
    x = 0;
    return kept;
  }

  //@ old int before = x;
  //@ ensures \result == x;
  int oldClauseFaulty() { // expect: postcondition
    int kept = x;
    x = 0;
    return kept;
  }

  //@ requires n > 0;
  //@ old int share = 10 / n;
  //@ ensures share <= 10;
  static void oldClauseIsDefined(int n) {}

  //@ requires n >= 0;
  //@ old int share = 10 / n;
  //@ ensures share <= 10;
  static void oldClauseIsDefinedFaulty(int n) {} // expect: undefined-spec

  //@ diverges n <= 0;
  //@ ensures n > 0;
  static void diverges(int n) {
    while (n <= 0) {}
  }

  //@ diverges n <= 0;
  //@ ensures n > 1;
  static void divergesFaulty(int n) { // expect: postcondition
    while (n <= 0) {}
  }

  //@ requires n >= 0;
  //@ measured_by n;
  static void measure(int n) {
    if (n > 0) measure(n - 1);
  }

  //@ requires n >= 0;
  //@ measured_by -n;
  static void measureFaulty(int n) { // expect: termination
    if (n > 0) measureFaulty(n - 1);
  }

  //@ requires m >= 0 && n >= 0;
  //@ measured_by m, n;
  static void measureInParts(int m, int n) {
    if (m > 0) measureInParts(m - 1, 100);
  }

  //@ requires m >= 0 && n >= 0;
  //@ measured_by n, m;
  static void measureInPartsFaulty(int m, int n) { // expect: termination
    if (m > 0) measureInPartsFaulty(m - 1, 100);
  }

  //@ requires n > 0 && n < 2;
  static void satisfiable(int n) {}

  //@ requires n > 0 && n < 1;
  static void satisfiableFaulty(int n) {} // expect: vacuous

  //@ assignable x;
  //@ assignable y;
  void framesAreJoined() { x = y = 0; }

  //@ assignable x;
  //@ assignable \nothing;
  void framesAreJoinedFaulty() { x = y = 0; } // expect: frame

  //@ assignable \everything;
  void everything() { first = 0; }

  //@ assignable \nothing;
  void everythingFaulty() { first = 0; } // expect: frame

  //@ assignable \not_specified;
  void frameNotSpecified() { x = 0; }

  //@ assignable \strictly_nothing;
  void frameNotSpecifiedFaulty() { x = 0; } // expect: frame

  //@ requires n != 0;
  //@ ensures \not_specified;
  static int notSpecified(int n) { return 1 / n; }

  //@ requires \not_specified;
  //@ ensures \not_specified;
  static int notSpecifiedFaulty(int n) { return 1 / n; } // expect: division-by-zero

  //@ assignable other.x;
  void fieldOfAnother(MethodClauses other) { other.x = 0; }

  //@ assignable x;
  void fieldOfAnotherFaulty(MethodClauses other) { other.x = 0; } // expect: frame

  //@ assignable other.*;
  void allFields(MethodClauses other) { other.y = 0; }

  //@ assignable other.*;
  void allFieldsFaulty(MethodClauses other) { y = 0; } // expect: frame

  //@ assignable second;
  static void staticField() { second = 0; }

  //@ assignable first;
  static void staticFieldFaulty() { second = 0; } // expect: frame

  //@ assignable MethodClauses.*;
  void allStatics() { first = second = 0; }

  //@ assignable MethodClauses.*;
  void allStaticsFaulty() { first = x = 0; } // expect: frame

  //@ requires a.length > 0 && b.length > 0;
  //@ assignable a[*];
  static void allElements(int[] a, int[] b) { a[0] = 0; }

  //@ requires a.length > 0 && b.length > 0;
  //@ assignable a[*];
  static void allElementsFaulty(int[] a, int[] b) { b[0] = 0; } // expect: frame

  //@ requires a.length > 2 && a[0] != 7;
  //@ assignable a[1 .. 2];
  static void range(int[] a) { a[2] = 7; }

  //@ requires a.length > 2 && a[0] != 7;
  //@ assignable a[1 .. 2];
  static void rangeFaulty(int[] a) { a[0] = 7; } // expect: frame

  //@ assignable list.objectState;
  static void objectState(java.util.List<String> list, java.util.List<String> other) {
    list.clear();
  }

  //@ assignable other.objectState;
  static void objectStateFaulty(java.util.List<String> list, java.util.List<String> other) { // expect: frame
    list.clear();
  }

  //@ assignable list.values;
  static void values(java.util.List<String> list, java.util.List<String> other) {
    list.clear();
  }

  //@ assignable other.values;
  static void valuesFaulty(java.util.List<String> list, java.util.List<String> other) { // expect: frame
    list.clear();
  }

  //@ requires a.length > 1;
  //@ accessible a[1];
  static /*@ pure @*/ int accessible(int[] a) { return a[1]; }

  //@ requires a.length > 1;
  //@ accessible a[0];
  static /*@ pure @*/ int accessibleFaulty(int[] a) { return a[1]; } // expect: frame
}
