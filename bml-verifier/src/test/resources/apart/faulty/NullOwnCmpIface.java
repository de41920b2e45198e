// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;

public class NullOwnCmpIface {
  interface F extends Comparator<String> {
    int compare(String a, String b);
  }

  public static void run() {
    F f = (a, b) -> a.compareTo(b);
    Arrays.asList("a", null).sort(f);
  }
}
