// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;

public class NullObjArrAsList {
  public static void run() {
    Map<String, String> m = new HashMap<>();
    m.put("a", null);
    Arrays.asList(m.values().toArray()).forEach(s -> s.toString());
  }
}
