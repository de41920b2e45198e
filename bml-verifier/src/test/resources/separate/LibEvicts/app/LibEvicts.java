// The library hands out a collection that does not find all that is put into it.
import java.util.*;

public class LibEvicts {
  static class M extends LinkedHashMap<String, String> {
    protected boolean removeEldestEntry(Map.Entry<String, String> e) {
      return true;
    }
  }

  public static void run() {
    Lib.f(new M());
  }
}
