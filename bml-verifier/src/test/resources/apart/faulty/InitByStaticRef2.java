// expect somewhere: a method reference initialises a class, whose initialiser breaks an invariant.
import java.util.stream.*;

public class InitByStaticRef2 {
  static int n = 1;

  static class B {
    static {
      n = 0;
    }

    /*@ pure @*/
    static boolean t(String s) {
      return true;
    }
  }

  public static void run() {
    n = 1;
    Stream.of("a").anyMatch(B::t);
    int x = 10 / n;
  }
}
