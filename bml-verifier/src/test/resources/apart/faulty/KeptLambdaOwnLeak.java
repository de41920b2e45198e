// expect somewhere: an object gets out before its constructor has established its invariant.
import java.util.*;

public class KeptLambdaOwnLeak {
  static final List<Runnable> L = new ArrayList<>();

  static class H {
    int n;
    /*@ invariant n>0; @*/
    final Runnable r =
        () -> {
          int x = 10 / n;
        };

    /*@ requires true; @*/
    H(int k) {
      n = 1;
      L.add(r);
      n = k;
      if (k <= 0) throw new IllegalArgumentException();
    }
  }

  public static void run() {
    try {
      new H(0);
    } catch (IllegalArgumentException e) {
    }
    for (Runnable r : L) if (r != null) r.run();
  }
}
