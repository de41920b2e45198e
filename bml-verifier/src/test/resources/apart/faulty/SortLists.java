// expect somewhere: what is sorted is not comparable.

import java.util.*;

public class SortLists {
  public static void run() {
    List<List<String>> l = new ArrayList<>();
    l.add(List.of("a"));
    l.add(List.of("b"));
    l.sort(null);
  }
}
