// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;

public class NullCloneMap {
  public static void run() {
    HashMap<String, String> m = new HashMap<>();
    m.put("a", null);
    if (m.clone() instanceof Map<?, ?> c) c.forEach((k, v) -> v.hashCode());
  }
}
