// expect somewhere: the JDK is given a null that it rejects.

import java.util.*;
import java.util.concurrent.*;

public class MapCopyNull {
  public static void run() {
    Map<String, String> m = new HashMap<>();
    m.put("a", null);
    new ConcurrentHashMap<>(m);
  }
}
