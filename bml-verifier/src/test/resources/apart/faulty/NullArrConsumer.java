// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;
import java.util.function.*;

public class NullArrConsumer {
  static class K implements Consumer<String[]> {
    public void accept(String[] a) {
      if (a.length > 0) a[0].length();
    }
  }

  public static void run() {
    List<String[]> l = new ArrayList<>();
    l.add(new String[1]);
    l.forEach(new K());
  }
}
