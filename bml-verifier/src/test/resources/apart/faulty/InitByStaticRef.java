// expect somewhere: a method reference initialises a class, whose initialiser breaks an invariant.
import java.util.*;

public class InitByStaticRef {
  static int n = 1;

  static class B {
    static {
      n = 0;
    }

    /*@ pure @*/
    static String t() {
      return "a";
    }
  }

  public static void run() {
    n = 1;
    Optional.<String>empty().orElseGet(B::t);
    int x = 10 / n;
  }
}
