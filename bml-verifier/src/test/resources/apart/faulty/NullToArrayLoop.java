// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;

public class NullToArrayLoop {
  public static void run() {
    List<String> l = new ArrayList<>();
    l.add(null);
    List<Object> m = new ArrayList<>();
    for (Object o : l.toArray()) m.add(o);
    m.forEach(o -> o.hashCode());
  }
}
