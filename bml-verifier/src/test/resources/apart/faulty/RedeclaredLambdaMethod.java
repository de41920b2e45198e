// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.function.*;

class RedeclaredLambdaMethod {
  static class C {
    int v = 1; /*@ ensures v == 1; @*/ /*@ pure @*/

    C() {}
  }

  static class H {
    final C c = new C(); //@ invariant c.v > 0;

    /*@ requires true; @*/ int f() {
      return 10 / c.v;
    }
  }

  static final H h = new H();

  static void run() {
    bad();
    h.f();
  }

  interface Op extends Consumer<C> {
    void accept(C c);
  }

  /*@ requires true; @*/ static void bad() {
    Op op = c -> c.v = 0;
    List.of(h.c).forEach(op);
  }
}
