// expect somewhere: a constructor runs code that reads a field of a subclass.

import java.util.*;

public class SubFieldIntoList {
  static class B {
    final List<String> l = new ArrayList<>();

    B() {
      if (this instanceof S s) l.add(s.name);
    }
  }

  static class S extends B {
    final String name;

    S() {
      name = "a";
    }
  }

  public static void run() {
    new S().l.forEach(x -> x.length());
  }
}
