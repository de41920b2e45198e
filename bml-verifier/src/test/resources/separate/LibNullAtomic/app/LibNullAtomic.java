// A library and its client together let null in.
import java.util.concurrent.atomic.*;

public class LibNullAtomic {
  public static void run() {
    Lib.f(new AtomicReference<>());
  }
}
