// expect somewhere: what is sorted is not comparable.

import java.util.*;
import java.util.stream.*;

public class SortClasses {
  public static void run() {
    Stream.of(String.class, Integer.class).sorted().toList();
  }
}
