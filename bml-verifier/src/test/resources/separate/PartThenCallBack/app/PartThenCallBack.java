// One call changes a part, and then runs code that relies on it.

public class PartThenCallBack {
  static class H {
    final Lib.C c = new Lib.C();
    //@ invariant c.v > 0;

    /*@ requires true; @*/
    int f() {
      return 10 / c.v;
    }

    /*@ requires true; @*/
    void g() {
      Lib.quietly(c, () -> f());
    }
  }

  public static void run() {
    new H().g();
  }
}
