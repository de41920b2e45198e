// What is sorted is not comparable.

import java.util.*;

public class GenericSortLib {
  record P(int x) {}

  public static void run() {
    Lib.sorted(List.of(new P(1), new P(2)));
  }
}
