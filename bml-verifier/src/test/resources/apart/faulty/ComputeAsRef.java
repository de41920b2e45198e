// expect somewhere: the JDK passes null to say that there is no value.

import java.util.*;
import java.util.function.*;

public class ComputeAsRef {
  public static void run() {
    Map<String, Integer> m = new HashMap<>();
    BiConsumer<String, BiFunction<String, Integer, Integer>> c = m::compute;
    c.accept("a", (k, v) -> v.intValue());
  }
}
