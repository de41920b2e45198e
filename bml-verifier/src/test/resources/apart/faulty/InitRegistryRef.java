// expect somewhere: a method reference initialises a class, whose initialiser breaks an invariant.
import java.util.*;

public class InitRegistryRef {
  static final List<String> REG = new ArrayList<>();

  static class P {
    static {
      REG.clear();
    }

    /*@ pure @*/
    P(String s) {}
  }

  public static void run() {
    REG.add("a");
    Optional.of("a").map(P::new);
    REG.get(0);
  }
}
