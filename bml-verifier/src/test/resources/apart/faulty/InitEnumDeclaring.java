// expect somewhere: an enum's constants are asked for while they are made.

import java.util.*;

public class InitEnumDeclaring {
  enum E {
    A;
    final EnumSet<E> s;

    E() {
      s = EnumSet.noneOf(getDeclaringClass());
    }
  }

  public static void run() {
    E.values();
  }
}
