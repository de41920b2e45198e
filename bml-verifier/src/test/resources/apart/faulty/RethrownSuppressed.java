// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class RethrownSuppressed {
  static void run() {
    int d = 0;
    try {
      int k = 1 / d;
    } catch (ArithmeticException e) {
      RuntimeException w = new RuntimeException();
      w.addSuppressed(e);
      Throwable[] ts = w.getSuppressed();
      if (ts != null) for (Throwable t : ts) if (t instanceof RuntimeException r) throw r;
    }
  }
}
