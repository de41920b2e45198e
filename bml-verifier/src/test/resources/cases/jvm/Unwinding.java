import java.io.IOException;

public class Unwinding {
  int state;

  //@ ensures \result == 1 && state == 2;
  int resultIsTakenFirst() {
    state = 1;
    try {
      return state;
    } finally {
      state = 2;
    }
  }

  //@ ensures \result == 1;
  static int finallyOverrides() { // expect: postcondition
    try {
      return 1;
    } finally {
      return 2;
    }
  }

  //@ normal_behavior
  //@   ensures \result == (b == 0 ? -1 : 1);
  static int firstMatchingHandler(int b) {
    try {
      int unused = 1 / b;
      return 1;
    } catch (ArithmeticException e) {
      return -1;
    } catch (RuntimeException e) {
      return -2;
    }
  }

  static int wrongHandler(int b) { // expect: division-by-zero
    try {
      return 1 / b;
    } catch (IllegalStateException | NullPointerException e) {
      return -1;
    }
  }

  //@ assignable state;
  //@ ensures state == 1;
  //@ signals_only IOException;
  //@ signals (IOException e) state == -1;
  void read(boolean ok) throws IOException {
    state = ok ? 1 : -1;
    if (!ok) throw new IOException();
  }

  //@ normal_behavior
  //@   ensures \result == 1 || \result == -1;
  int recovers(boolean ok) {
    try {
      read(ok);
    } catch (IOException e) {
      return state;
    }
    return state;
  }

  //@ signals (IOException e) state == \old(state);
  void forgetsToUndo(boolean ok) throws IOException { // expect: exceptional-postcondition
    read(ok);
  }

  //@ signals_only IllegalStateException;
  void throwsAnother() { // expect: exception
    throw new IllegalArgumentException();
  }

  //@ normal_behavior requires n >= 0;
  //@ also exceptional_behavior requires n < 0; signals_only IllegalArgumentException;
  static void validates(int n) {
    if (n < 0) throw new IllegalArgumentException("negative: " + n);
  }

  //@ exceptional_behavior requires n <= 0; signals_only IllegalArgumentException;
  static void letsZeroPass(int n) { // expect: postcondition
    validates(n);
  }

  static final class Door implements AutoCloseable {
    boolean open = true;

    //@ normal_behavior assignable open; ensures !open;
    @Override
    public void close() {
      open = false;
    }
  }

  //@ ensures !d.open;
  //@ signals (RuntimeException e) !d.open;
  static void closes(Door d, boolean fail) {
    try (d) {
      if (fail) throw new IllegalStateException();
    }
  }

  //@ ensures \result.open;
  static Door returnsAClosedDoor() { // expect: postcondition
    try (Door d = new Door()) {
      return d;
    }
  }

  static int resourceHidesNothing(int b) { // expect: division-by-zero
    try (Door d = new Door()) {
      return 1 / b;
    }
  }

  //@ requires 0 <= n && n < 100;
  //@ ensures \result == n;
  static int finallyOnContinue(int n) {
    int count = 0;
    for (int i = 0; i < n; i++) {
      try {
        if (i % 2 == 0) continue;
      } finally {
        count++;
      }
    }
    return count;
  }

  //@ requires n > 0;
  static void asserted(int n) {
    assert n != 0 : "zero";
  }

  static void assertedInVain(int n) { // expect: assertion
    assert n != 0;
  }
}
