// expect somewhere: an enum's constants are asked for while they are made.

import java.util.*;

public class InitEnumSetArg {
  enum E {
    A(Set.of()),
    B(EnumSet.of(A));
    final Set<E> s;

    E(Set<E> o) {
      s = o;
    }
  }

  public static void run() {
    E.values();
  }
}
