// expect somewhere: a method reference initialises a class, whose initialiser breaks an invariant.

public class InitByRefOwnIface2 {
  interface F {
    /*@ pure @*/
    int g();
  }

  static int n = 1;

  static class B {
    static {
      n = 0;
    }

    /*@ pure @*/
    static int t() {
      return 1;
    }
  }

  public static void run() {
    F f = B::t;
    n = 1;
    f.g();
    int x = 10 / n;
  }
}
