// expect somewhere: inherited code breaks the invariant of a subclass.

public class BaseDowncastWrite {
  static class Base {
    /*@ requires true; @*/
    void z() {
      if (this instanceof H h) h.n = 0;
    }
  }

  static class H extends Base {
    int n = 1;
    //@ invariant n > 0;

    /*@ requires true; @*/
    int f() {
      return 10 / n;
    }
  }

  public static void run() {
    H a = new H();
    a.z();
    a.f();
  }
}
