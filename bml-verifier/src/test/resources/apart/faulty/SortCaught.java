// expect somewhere: what is sorted is not comparable.

import java.util.*;

public class SortCaught {
  public static void run() {
    List<Exception> l = new ArrayList<>();
    for (int i = 0; i < 2; i++)
      try {
        Integer.parseInt("x");
      } catch (NumberFormatException e) {
        l.add(e);
      }
    l.sort(null);
  }
}
