// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;

public class NullObjArrCopyOf {
  public static void run() {
    List<String> l = new ArrayList<>();
    l.add(null);
    List.copyOf(Arrays.asList(l.toArray()));
  }
}
