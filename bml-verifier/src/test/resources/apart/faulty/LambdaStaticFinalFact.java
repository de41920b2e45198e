// expect somewhere: a clause relies on a final field that is set only later, or on the state of its
// object.
import java.util.function.*;

public class LambdaStaticFinalFact {
  static class H {
    /*@ nullable @*/
    static IntSupplier s;

    static {
      mk();
    }

    static final int n = Integer.parseInt("1".trim()) + k();

    static int k() {
      return 0;
    }

    /*@ requires true; @*/
    static void mk() {
      if (n == 0) s = () -> 10 / (1 - n);
    }
  }

  public static void run() {
    IntSupplier s = H.s;
    if (s != null) s.getAsInt();
  }
}
