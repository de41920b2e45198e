// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class EnumSetInConstructor {
  enum E {
    A;

    E() {
      EnumSet.noneOf(E.class);
    }
  }

  static void run() {
    E e = E.A;
  }
}
