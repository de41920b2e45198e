// A constructor runs code that reads a field of a subclass.

public class GrandchildHook {
  abstract static class M extends Lib.B {}

  static class S extends M {
    final String s;

    S() {
      s = "a";
    }

    void init() {
      s.length();
    }
  }

  public static void run() {
    new S();
  }
}
