// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class NamedByCalleeOnly {
  /*@ signals_only ArithmeticException; @*/ static void g(int d) {
    int k = 1 / d;
  }

  static void run() {
    g(0);
  }
}
