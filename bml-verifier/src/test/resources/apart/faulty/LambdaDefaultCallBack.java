// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.function.*;

class LambdaDefaultCallBack {
  static class H {
    int d = 1; //@ invariant d > 0;

    /*@ requires true; @*/ int f() {
      return 10 / d;
    }
  }

  static final H h = new H();

  interface Op extends Consumer<String> {
    void go();

    default void accept(String s) {
      h.f();
    }
  }

  static void run() {
    Op o = () -> {};
    List<String> l = List.of("a");
    h.d = 0;
    try {
      l.forEach(o);
    } finally {
      h.d = 1;
    }
  }
}
