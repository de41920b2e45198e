// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class InitialiserByJdk {
  static int n = 1;

  enum E {
    A;

    static {
      n = 0;
    }
  }

  static void run() {
    n = 1;
    EnumSet.allOf(E.class);
    assert n == 1;
  }
}
