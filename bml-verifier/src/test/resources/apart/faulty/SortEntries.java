// expect somewhere: what is sorted is not comparable.

import java.util.*;

public class SortEntries {
  public static void run() {
    Map<String, Integer> m = new HashMap<>();
    m.put("a", 1);
    m.put("b", 2);
    m.entrySet().stream().sorted().toList();
  }
}
