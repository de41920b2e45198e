// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;
import java.util.stream.*;

public class NullJoinToArray {
  public static void run() {
    List<String> l = new ArrayList<>();
    l.add(null);
    Stream.of(l.toArray()).map(Object::toString).toList();
  }
}
