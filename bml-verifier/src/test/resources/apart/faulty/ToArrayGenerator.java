// expect somewhere: toArray uses the array of a generator.

import java.util.*;

public class ToArrayGenerator {
  public static void run() {
    List<String> l = new ArrayList<>();
    l.add("a");
    String[] a = l.toArray(n -> new String[10]);
    Arrays.stream(a).forEach(s -> s.length());
  }
}
