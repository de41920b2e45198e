// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class RethrownCause {
  /*@ requires true; @*/ static int g(int d) {
    try {
      return 1 / d;
    } catch (ArithmeticException e) {
      throw new IllegalStateException(e);
    }
  }

  static void run() {
    try {
      g(0);
    } catch (IllegalStateException e) {
      if (e.getCause() instanceof RuntimeException r) throw r;
    }
  }
}
