// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;

public class NullCloneCast {
  public static void run() {
    ArrayList<String> l = new ArrayList<>();
    l.add(null);
    if (l.clone() instanceof ArrayList<?> c) List.copyOf(c);
  }
}
