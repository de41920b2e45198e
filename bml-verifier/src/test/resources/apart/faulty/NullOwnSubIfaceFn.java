// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class NullOwnSubIfaceFn {
  interface F extends Function<String, Integer> {
    Integer apply(String s);
  }

  public static void run() {
    F f = s -> s.length();
    Stream.of("a", null).map(f).toList();
  }
}
