// Inherited code breaks the invariant of a subclass.

public class SubInvLambdaThis {
  static class S extends Lib.B {
    /*@ invariant n > 0; @*/
    /*@ requires true; @*/
    int f() {
      return 10 / n;
    }
  }

  public static void run() {
    S s = new S();
    s.resetter().run();
    s.f();
  }
}
