// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class NullStoredBehindView {
  static void run() {
    String[] a = new String[1];
    a[0] = "x";
    List<String> l = Arrays.asList(a);
    a[0] = null;
    l.forEach(s -> s.length());
  }
}
