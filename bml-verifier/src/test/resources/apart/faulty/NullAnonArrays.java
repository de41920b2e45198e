// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;
import java.util.function.*;

public class NullAnonArrays {
  public static void run() {
    List<String[]> l = new ArrayList<>();
    l.add(new String[1]);
    l.stream()
        .map(
            new Function<String[], Integer>() {
              public Integer apply(String[] a) {
                return a.length > 0 ? a[0].length() : 0;
              }
            })
        .toList();
  }
}
