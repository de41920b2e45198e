// expect somewhere: a method reference initialises a class, whose initialiser breaks an invariant.

public class InitByRefOwnIface {
  interface F {
    /*@ pure @*/
    Object g();
  }

  static int n = 1;

  static class B {
    static {
      n = 0;
    }

    /*@ pure @*/
    B() {}
  }

  public static void run() {
    F f = B::new;
    n = 1;
    f.g();
    int x = 10 / n;
  }
}
