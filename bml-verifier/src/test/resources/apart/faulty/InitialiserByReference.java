// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.stream.*;

class InitialiserByReference {
  static int n = 1;

  static class B {
    static {
      n = 0;
    } /*@ pure @*/

    static int t(int x) {
      return 1;
    }
  }

  static void run() {
    n = 1;
    IntStream.of(1).map(B::t).sum();
    assert n == 1;
  }
}
