// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.stream.*;

class NullKeyDropped {
  static void run() {
    Map<String, String> m = new HashMap<>();
    Stream.of("a").map(s -> (String) null).forEach(k -> m.computeIfAbsent(k, z -> "v"));
    m.keySet().forEach(s -> s.length());
  }
}
