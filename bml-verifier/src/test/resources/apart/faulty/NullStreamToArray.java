// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;
import java.util.stream.*;

public class NullStreamToArray {
  public static void run() {
    Arrays.stream(Stream.of("a", null).toArray()).forEach(s -> s.hashCode());
  }
}
