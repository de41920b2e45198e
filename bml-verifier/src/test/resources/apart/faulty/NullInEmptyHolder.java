// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.concurrent.atomic.*;

class NullInEmptyHolder {
  static void run() {
    new AtomicReference<String>().updateAndGet(s -> s.trim());
  }
}
