// The library's constructor lets the object out and then throws.

public class LibSuperThrows {
  static class H extends Lib.A {
    String s = "a";

    public int f() {
      return s.length();
    }

    /*@ requires true; @*/
    H(int k) {
      super(k);
    }
  }

  public static void run() {
    try {
      new H(0);
    } catch (IllegalArgumentException e) {
    }
    Lib.A a = Lib.last;
    if (a != null) a.f();
  }
}
