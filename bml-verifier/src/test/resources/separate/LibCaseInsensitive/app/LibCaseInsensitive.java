// The library hands out a collection that does not find all that is put into it.
import java.util.*;

public class LibCaseInsensitive {
  public static void run() {
    Lib.f(new TreeSet<>(String.CASE_INSENSITIVE_ORDER));
  }
}
