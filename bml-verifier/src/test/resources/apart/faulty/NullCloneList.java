// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;

public class NullCloneList {
  public static void run() {
    ArrayList<String> l = new ArrayList<>();
    l.add(null);
    if (l.clone() instanceof List<?> c) c.forEach(s -> s.hashCode());
  }
}
