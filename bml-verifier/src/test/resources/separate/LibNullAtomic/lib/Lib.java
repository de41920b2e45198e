import java.util.concurrent.atomic.*;

public class Lib {
  /*@ requires true; @*/
  public static void f(AtomicReference<String> r) {
    r.updateAndGet(s -> s.trim());
  }
}
