/** Two calls of a method that makes an object give two objects. */
public class NewObjects {
  static final class Buffer {
    final int[] cells = new int[1];

    //@ requires true;
    /*@ pure @*/ int[] copy() {
      return cells.clone();
    }

    //@ requires true;
    /*@ pure @*/ int[] view() {
      return cells;
    }
  }

  static void sameCells(Buffer buffer) {
    int[] first = buffer.view();
    int[] second = buffer.view();
    //@ assert first == second;
  }

  static void sameCellsFaulty(Buffer buffer) { // expect: assertion
    int[] first = buffer.copy();
    int[] second = buffer.copy();
    //@ assert first == second;
  }

  static int[] blank() {
    return new Buffer().cells;
  }

  static void fieldOfANewObject() {
    int[] first = blank();
    int[] second = blank();
    //@ assert first != second;
  }

  static void fieldOfANewObjectFaulty() { // expect: assertion
    int[] first = blank();
    int[] second = blank();
    //@ assert first == second;
  }

  static final RuntimeException CLOSED = new IllegalStateException("closed");

  //@ ensures \result != null;
  static /*@ pure @*/ RuntimeException sharedError() {
    return CLOSED;
  }

  //@ ensures \result != null;
  static /*@ pure @*/ RuntimeException newError() {
    return new IllegalStateException("closed");
  }

  //@ ensures \result;
  static boolean sameError() {
    return sharedError() == sharedError();
  }

  //@ ensures \result;
  static boolean sameErrorFaulty() { // expect: postcondition
    return newError() == newError();
  }

  //@ requires true;
  static /*@ pure nullable @*/ Object sharedFailure(int divisor) {
    try {
      int share = 100 / divisor;
      return null;
    } catch (ArithmeticException e) {
      return CLOSED;
    }
  }

  //@ requires true;
  static /*@ pure nullable @*/ Object caughtFailure(int divisor) {
    try {
      int share = 100 / divisor;
      return null;
    } catch (ArithmeticException e) {
      return e;
    }
  }

  //@ ensures \result;
  static boolean sameFailure() {
    return sharedFailure(0) == sharedFailure(0);
  }

  //@ ensures \result;
  static boolean sameFailureFaulty() { // expect: postcondition
    return caughtFailure(0) == caughtFailure(0);
  }
}
