// A library and its client together let null in.
import java.util.*;

public class LibDelayNull {
  static final List<
          /*@ nullable @*/
          String>
      L = new ArrayList<>();

  public static void run() {
    L.add(null);
    Lib.f(L);
  }
}
