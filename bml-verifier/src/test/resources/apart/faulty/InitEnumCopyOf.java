// expect somewhere: an enum's constants are asked for while they are made.

import java.util.*;

public class InitEnumCopyOf {
  enum E {
    A(),
    B(A);
    final Set<E> s;

    E(E... o) {
      s = o.length == 0 ? Set.of() : EnumSet.copyOf(Arrays.asList(o));
    }
  }

  public static void run() {
    E.values();
  }
}
