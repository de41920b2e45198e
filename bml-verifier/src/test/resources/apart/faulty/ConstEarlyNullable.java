// expect somewhere: a constant is read before it has its value.

public class ConstEarlyNullable {
  static class A {
    static int X = f();
    /*@ nullable @*/
    static final String S = "a".trim();

    /*@ requires true; @*/
    static int f() {
      return S.length();
    }
  }

  public static void run() {
    A.f();
  }
}
