// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class NullByFill {
  static void run() {
    String[] a = {"a"};
    Arrays.fill(a, null);
    Arrays.stream(a).forEach(s -> s.length());
  }
}
