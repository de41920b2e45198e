// expect somewhere: an object gets out before its constructor has established its invariant.

public class CtorKeptLambdaLeak {
  static
  /*@ nullable @*/
  Runnable last;

  static class A {
    final Runnable r = () -> f();

    /*@ requires true; @*/
    A() {
      last = r;
    }

    /*@ requires true; @*/
    int f() {
      return 0;
    }
  }

  static class H extends A {
    int n;

    /*@ invariant n>0; @*/
    int f() {
      return 10 / n;
    }

    /*@ requires true; @*/
    H(int k) {
      if (k <= 0) throw new IllegalArgumentException();
      n = k;
    }
  }

  public static void run() {
    try {
      new H(0);
    } catch (IllegalArgumentException e) {
    }
    Runnable a = last;
    if (a != null) a.run();
  }
}
