// expect somewhere: a constructor runs code that reads a field of a subclass.

public class CtorOwnVirtual {
  static class B {
    int n;

    B() {
      n = width();
    }

    /*@ pure @*/
    int width() {
      return this instanceof S s ? s.name.length() : 0;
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
