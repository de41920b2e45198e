// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class SetBeforeFirstJump {
  static class A {
    static String X;

    static {
      g();
      X = "b";
    } /*@ requires true; @*/

    static void g() {
      try {
        X = t();
      } catch (IllegalStateException e) {
        X.length();
      }
    } /*@ requires true; @*/

    static String t() {
      throw new IllegalStateException();
    }
  }

  static void run() {
    String s = A.X;
  }
}
