// expect somewhere: the JDK calls back.

import java.util.*;

public class FormattableRely {
  static class H implements Formattable {
    int n = 1;
    //@ invariant n > 0;

    public void formatTo(Formatter f, int a, int b, int c) {
      int k = 10 / n;
    }

    /*@ requires true; @*/
    void g() {
      n = 0;
      try {
        String.format("%s", this);
      } finally {
        n = 1;
      }
    }
  }

  public static void run() {
    new H().g();
  }
}
