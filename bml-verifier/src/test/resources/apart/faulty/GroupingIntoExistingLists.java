// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class GroupingIntoExistingLists {
  static final class H {
    final Map<String, List<String>> m = new HashMap<>();
    final List<String> l = new ArrayList<>();

    //@ invariant l.size() == 0;
    void chk() {
      assert l.size() == 0;
    }
  }

  static void run() {
    H h = new H();
    Map<String, List<String>> m = new HashMap<>();
    m.put("a", h.l);
    Stream.of("a").collect(Collectors.groupingBy(s -> s, () -> m, Collectors.toList()));
    h.chk();
  }
}
