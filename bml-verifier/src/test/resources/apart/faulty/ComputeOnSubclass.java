// expect somewhere: the JDK passes null to say that there is no value.

import java.util.*;

public class ComputeOnSubclass {
  static class Counts extends HashMap<String, Integer> {}

  public static void run() {
    Counts m = new Counts();
    m.compute("a", (k, v) -> v.intValue());
  }
}
