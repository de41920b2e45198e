// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;
import java.util.function.*;

public class NullOwnSubIface3 {
  interface F extends Consumer<String> {
    void accept(String s);
  }

  public static void run() {
    F f = s -> s.length();
    Arrays.asList("a", null).forEach(f);
  }
}
