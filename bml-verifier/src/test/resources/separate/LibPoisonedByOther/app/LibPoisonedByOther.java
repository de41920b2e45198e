// A library and its client together let null in.
import java.util.*;

public class LibPoisonedByOther {
  /*@ requires true; @*/
  static void g(
      List<
              /*@ nullable @*/
              String>
          l) {
    if (l.isEmpty()) Lib.f(l);
  }

  public static void run() {
    g(new ArrayList<>());
    Lib.f(Arrays.asList("a", null));
  }
}
