// expect somewhere: null is stored into an array while a stream of it is in use.

import java.util.*;
import java.util.stream.*;

public class ArrStreamFill {
  public static void run() {
    String[] a = new String[1];
    a[0] = "a";
    Stream<String> s = Arrays.stream(a);
    Arrays.fill(a, null);
    s.forEach(x -> x.length());
  }
}
