// expect somewhere: a constructor runs code that reads a field of a subclass.

import java.util.*;

public class CtorLambdaOwn {
  static class B {
    boolean d;

    B() {
      d = Optional.of(this).map(b -> b instanceof S s && s.name.isEmpty()).isPresent();
    }
  }

  static class S extends B {
    final String name;

    S() {
      name = "a";
    }
  }

  public static void run() {
    new S();
  }
}
