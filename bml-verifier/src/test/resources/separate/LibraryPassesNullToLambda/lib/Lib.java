import java.util.*;
import java.util.function.*;

public class Lib {
  //@ public invariant true;
  public static void call(Consumer<String> c) {
    c.accept(null);
  }
}
