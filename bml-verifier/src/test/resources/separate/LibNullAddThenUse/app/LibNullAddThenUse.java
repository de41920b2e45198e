// A library and its client together let null in.
import java.util.*;

public class LibNullAddThenUse {
  public static void run() {
    List<String> l = new ArrayList<>();
    Lib.put(l, null);
    Lib.snap(l);
  }
}
