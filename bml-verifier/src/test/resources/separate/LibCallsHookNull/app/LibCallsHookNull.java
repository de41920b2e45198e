// A library and its client together let null in.
import java.util.function.*;

public class LibCallsHookNull {
  static class K implements Consumer<String> {
    public void accept(String s) {
      s.length();
    }
  }

  public static void run() {
    Lib.f(new K());
  }
}
