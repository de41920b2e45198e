// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class ObserverArgument {
  static class C {
    int v = 1; /*@ ensures v == 1; @*/ /*@ pure @*/

    C() {}
  }

  static class H {
    final C c = new C(); //@ invariant c.v > 0;

    /*@ requires true; @*/ int f() {
      return 10 / c.v;
    }
  }

  static final H h = new H();

  static void run() {
    bad();
    h.f();
  }

  static class O extends Observable {
    void go(Object x) {
      setChanged();
      notifyObservers(x);
    }
  }

  /*@ requires true; @*/ static void bad() {
    O o = new O();
    o.addObserver(
        (a, x) -> {
          if (x instanceof C c) c.v = 0;
        });
    o.go(h.c);
  }
}
