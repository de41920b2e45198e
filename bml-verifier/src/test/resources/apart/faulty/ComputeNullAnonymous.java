// expect somewhere: run() goes wrong on the JVM
import java.util.*;
import java.util.function.*;

class ComputeNullAnonymous {
  static void run() {
    Map<String, String> m = new HashMap<>();
    m.compute(
        "a",
        new BiFunction<String, String, String>() {
          public String apply(String k, String v) {
            return v.trim();
          }
        });
  }
}
