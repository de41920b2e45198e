/** Clauses in try and synchronized statements. Each method has a faulty twin. */
public class Handlers {
  static final class Door implements AutoCloseable {
    boolean open;

    //@ normal_behavior assignable open; ensures !open;
    @Override
    public void close() {
      open = false;
    }
  }

  static void nestedCatchesOfOneType(int[] all, int i) {
    int stage = 0;
    try {
      try {
        all[i] = 1;
      } catch (ArrayIndexOutOfBoundsException e) {
        //@ assert stage == 0;
      }
      stage = 1;
      all[0] = 1;
    } catch (ArrayIndexOutOfBoundsException e) {
      //@ assert stage == 1;
    }
  }

  static void nestedCatchesOfOneTypeWrong(int[] all, int i) { // expect: assertion
    int stage = 0;
    try {
      try {
        all[i] = 1;
      } catch (ArrayIndexOutOfBoundsException e) {
        //@ assert stage == 0;
      }
      stage = 1;
      all[0] = 1;
    } catch (ArrayIndexOutOfBoundsException e) {
      //@ assert stage == 0;
    }
  }

  static void finallyOnAThrow(boolean fail) {
    int stage = 0;
    try {
      if (fail) {
        throw new IllegalStateException();
      }
      stage = 1;
    } finally {
      //@ assert stage == 1 || fail;
      stage = 2;
    }
  }

  static void finallyOnAThrowWrong(boolean fail) { // expect: assertion
    int stage = 0;
    try {
      if (fail) {
        throw new IllegalStateException();
      }
      stage = 1;
    } finally {
      //@ assert stage == 1;
      stage = 2;
    }
  }

  static void finallyOnABreak(int n) {
    while (n > 0) {
      int stage = 0;
      try {
        if (n == 5) {
          break;
        }
        stage = 1;
      } finally {
        n--;
        //@ assert stage == 1 || n == 4;
      }
    }
  }

  static void finallyOnABreakWrong(int n) { // expect: assertion
    while (n > 0) {
      int stage = 0;
      try {
        if (n == 5) {
          break;
        }
        stage = 1;
      } finally {
        n--;
        //@ assert stage == 1;
      }
    }
  }

  static int loopInEachCopy(boolean early) {
    int n = 3;
    try {
      if (early) {
        return 0;
      }
      n = 5;
    } finally {
      //@ loop_invariant n >= 0 && n + \count <= 5;
      while (n > 0) {
        n--;
      }
    }
    return n;
  }

  static int loopInEachCopyWrong(boolean early) { // expect: loop-invariant-entry
    int n = 3;
    try {
      if (early) {
        return 0;
      }
      n = 5;
    } finally {
      //@ loop_invariant n >= 0 && n + \count == 5;
      while (n > 0) {
        n--;
      }
    }
    return n;
  }

  static void endOfBodyPrecedesClose(Door door) {
    try (door) {
      door.open = true;
      //@ assert door.open;
    }
    //@ assert !door.open;
  }

  static void endOfBodyPrecedesCloseWrong(Door door) { // expect: assertion
    try (door) {
      door.open = true;
      //@ assert door.open;
    }
    //@ assert door.open;
  }

  static int locked(Object lock, int x) {
    synchronized (lock) {
      if (x > 0) {
        return 1;
      }
      //@ assert x <= 0;
    }
    return 0;
  }

  static int lockedWrong(Object lock, int x) { // expect: assertion
    synchronized (lock) {
      if (x > 0) {
        return 1;
      }
      //@ assert x < 0;
    }
    return 0;
  }
}
