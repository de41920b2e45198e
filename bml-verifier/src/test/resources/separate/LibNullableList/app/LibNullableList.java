// A library and its client together let null in.
import java.util.*;

public class LibNullableList {
  /*@ requires true; @*/
  static void g(
      List<
              /*@ nullable @*/
              String>
          l) {
    Lib.f(l);
  }

  public static void run() {
    g(Arrays.asList("a", null));
  }
}
