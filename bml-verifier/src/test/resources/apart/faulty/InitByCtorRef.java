// expect somewhere: a method reference initialises a class, whose initialiser breaks an invariant.
import java.util.*;

public class InitByCtorRef {
  static int n = 1;

  static class B {
    static {
      n = 0;
    }

    /*@ pure @*/
    B() {}
  }

  public static void run() {
    n = 1;
    Optional.<B>empty().orElseGet(B::new);
    int x = 10 / n;
  }
}
