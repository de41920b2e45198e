// expect somewhere: inherited code breaks the invariant of a subclass.

public class GetterViaDefault {
  static class C {
    int v = 1;

    /*@ ensures v == 1; @*/ /*@ pure @*/
    C() {}
  }

  interface Has {
    C c();

    default void z() {
      c().v = 0;
    }
  }

  static class H implements Has {
    private final C c = new C();
    int k;
    //@ invariant k > 0 ==> c.v > 0;

    public C c() {
      return c;
    }

    /*@ requires true; @*/
    void on() {
      if (c.v > 0) k = 1;
    }

    /*@ requires true; @*/
    int f() {
      return k > 0 ? 10 / c.v : 0;
    }
  }

  public static void run() {
    H a = new H();
    a.on();
    a.z();
    a.f();
  }
}
