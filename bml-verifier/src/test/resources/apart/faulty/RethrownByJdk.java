// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class RethrownByJdk {
  /*@ requires true; @*/ static int f(int d) {
    try {
      return 1 / d;
    } catch (ArithmeticException e) {
      return Optional.<Integer>empty().orElseThrow(() -> e);
    }
  }

  static void run() {
    f(0);
  }
}
