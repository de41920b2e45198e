// expect somewhere: a lambda captures an alias of a part, and changes it later.
import java.util.*;
import java.util.stream.*;

public class CapturedAliasJdk {
  static class H {
    final List<String> l = new ArrayList<>();
    int k;

    /*@ invariant l.size()<1; @*/

    /*@ requires true; @*/
    void g() {
      List<String> x = l;
      try {
        Stream.of("a", "b").filter(s -> 10 / (1 - x.size()) > k).forEach(l::add);
      } finally {
        l.clear();
      }
    }
  }

  public static void run() {
    new H().g();
  }
}
