// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;
import java.util.function.*;

public class NullOwnSubIfaceRun {
  interface F extends Predicate<Object> {
    boolean test(Object s);
  }

  public static void run() {
    F f = s -> s.hashCode() > 0;
    new ArrayList<>(Arrays.asList("a", null)).removeIf(f);
  }
}
