// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class InitialiserSeesBrokenThis {
  static class H {
    int d = 1; //@ invariant d > 0;

    /*@ requires true; @*/ int f() {
      return 10 / d;
    } /*@ requires true; @*/

    void bad() {
      d = 0;
      int y = B.x;
      d = 1;
    }
  }

  static final H h = new H();

  static class B {
    static int x = h.f();
  }

  static void run() {
    h.bad();
  }
}
