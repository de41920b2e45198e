// expect somewhere: toArray uses the array of a generator.

import java.util.stream.*;

public class StreamToArrayGen {
  static class H {
    final int[] k = {1};
    final String[] a = {
      "a"
    };
    //@ invariant a.length == 1 && a[0].length() > 0;

    /*@ requires true; @*/
    int f() {
      return 10 / a[0].length();
    }
  }

  public static void run() {
    H h = new H();
    Stream.of("").toArray(n -> h.a);
    h.f();
  }
}
