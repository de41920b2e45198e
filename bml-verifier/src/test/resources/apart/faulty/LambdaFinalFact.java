// expect somewhere: a clause relies on a final field that is set only later, or on the state of its
// object.
import java.util.function.*;

public class LambdaFinalFact {
  static class H {
    final int n;
    /*@ nullable @*/
    IntSupplier s;

    /*@ requires true; @*/
    H() {
      mk();
      n = 1;
    }

    /*@ requires true; @*/
    private void mk() {
      if (n == 0) s = () -> 10 / (1 - n);
    }
  }

  public static void run() {
    IntSupplier s = new H().s;
    if (s != null) s.getAsInt();
  }
}
