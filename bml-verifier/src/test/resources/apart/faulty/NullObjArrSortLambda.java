// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;

public class NullObjArrSortLambda {
  public static void run() {
    List<String> l = new ArrayList<>();
    l.add(null);
    l.add("a");
    Arrays.sort(l.toArray(), (a, b) -> a.toString().compareTo(b.toString()));
  }
}
