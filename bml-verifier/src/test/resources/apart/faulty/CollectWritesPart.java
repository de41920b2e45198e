// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.stream.*;

class CollectWritesPart {
  static class H {
    final List<String> l = new ArrayList<>(); //@ invariant l.size() == 0;

    /*@ requires true; @*/ void f() {
      assert l.size() == 0;
    }
  }

  static final H h = new H(); /*@ requires true; @*/

  static void bad() {
    Stream.of("a").collect(Collectors.toCollection(() -> h.l));
  }

  static void run() {
    bad();
    h.f();
  }
}
