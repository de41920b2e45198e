// expect somewhere: the JDK passes null to say that there is no value.

import java.util.*;
import java.util.concurrent.*;

public class FutureNull {
  public static void run() {
    CompletableFuture<Void> f = CompletableFuture.allOf();
    if (f == null) return;
    List<Void> l = new ArrayList<>();
    l.add(f.join());
    l.forEach(v -> v.hashCode());
  }
}
