// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.function.*;

class ComputeNullComposed {
  static void run() {
    Map<String, String> m = new HashMap<>();
    BiFunction<String, String, String> f = (k, v) -> v.trim();
    BiFunction<String, String, String> g = f.andThen(s -> s);
    if (g != null) m.compute("a", g);
  }
}
