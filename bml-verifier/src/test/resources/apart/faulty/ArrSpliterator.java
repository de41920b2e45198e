// expect somewhere: null is stored into an array while a stream of it is in use.

import java.util.*;

public class ArrSpliterator {
  public static void run() {
    String[] a = new String[1];
    a[0] = "a";
    Spliterator<String> s = Arrays.spliterator(a);
    a[0] = null;
    if (s != null) s.forEachRemaining(x -> x.length());
  }
}
