// expect somewhere: null is stored into an array while a stream of it is in use.

import java.util.*;

public class ArrStreamDuring {
  public static void run() {
    String[] a = new String[2];
    a[0] = "a";
    a[1] = "b";
    Arrays.stream(a)
        .forEach(
            x -> {
              x.length();
              a[1] = null;
            });
  }
}
