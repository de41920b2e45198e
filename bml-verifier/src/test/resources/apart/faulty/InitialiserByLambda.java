// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class InitialiserByLambda {
  static int n = 1;

  interface J {
    int K = set();

    default void d() {}
  }

  static int set() {
    n = 0;
    return 1;
  }

  interface K extends J {
    void go();
  }

  static void run() {
    n = 1;
    K k = () -> {};
    assert n == 1;
  }
}
