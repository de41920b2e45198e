// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.stream.*;

class UnlawfulLostTrail {
  /*@ requires true; @*/ private static void chk(Set<String> s) {
    s.clear();
    s.add("a");
    s.add("A");
    assert s.size() == 2;
  }

  static void run() {
    List<Set<String>> l = new ArrayList<>();
    Stream.<Set<String>>of(new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
        .collect(Collectors.toCollection(() -> l));
    for (Set<String> t : l) if (t != null) chk(t);
  }
}
