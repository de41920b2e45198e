// expect somewhere: the clause reads a part through a lambda, a record or a key.

public class PureLambdaPart3 {
  static class C {
    int v = 1;

    /*@ ensures v == 1; @*/ /*@ pure @*/
    C() {}
  }

  interface Src {
    /*@ normal_behavior @*/
    /*@ pure @*/
    int get();
  }

  static class H {
    final Src s;
    //@ invariant s.get() > 0;

    H(Src s) {
      this.s = s;
      if (s.get() <= 0) throw new IllegalArgumentException();
    }

    /*@ requires true; @*/
    int f() {
      return 10 / s.get();
    }
  }

  public static void run() {
    C c = new C();
    H h = new H(() -> c.v);
    c.v = 0;
    h.f();
  }
}
