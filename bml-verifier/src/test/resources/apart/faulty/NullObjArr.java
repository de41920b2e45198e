// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;

public class NullObjArr {
  public static void run() {
    Object[] o = new ArrayList<>(Arrays.asList("a", null)).toArray();
    Arrays.stream(o).forEach(s -> s.hashCode());
  }
}
