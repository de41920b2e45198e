// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class HookInSuperConstructor {
  static class H {
    int d = 1; //@ invariant d > 0;

    /*@ requires true; @*/ int f() {
      return 10 / d;
    }
  }

  static final H h = new H();

  static class X extends RuntimeException {
    public Throwable fillInStackTrace() {
      h.f();
      return this;
    }
  }

  static void run() {
    h.d = 0;
    try {
      new X();
    } finally {
      h.d = 1;
    }
  }
}
