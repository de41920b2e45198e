// A constructor runs code that reads a field of a subclass.

public class InheritedHook {
  abstract static class M extends Lib.B {
    void init() {
      name().length();
    }

    abstract String name();
  }

  static class S extends M {
    final String s;

    S() {
      s = "a";
    }

    String name() {
      return s;
    }
  }

  public static void run() {
    new S();
  }
}
