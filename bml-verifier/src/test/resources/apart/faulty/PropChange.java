// expect somewhere: the JDK calls back.

import java.util.*;

public class PropChange {
  static class C {
    int v = 1;

    /*@ ensures v == 1; @*/ /*@ pure @*/
    C() {}
  }

  static class H {
    final C c = new C();
    //@ invariant c.v > 0;

    /*@ requires true; @*/ int f() {
      return 10 / c.v;
    }
  }

  public static void run() {
    H h = new H();
    var s = new java.beans.PropertyChangeSupport("a");
    s.addPropertyChangeListener(
        e -> {
          if (e != null && e.getNewValue() instanceof C c) c.v = 0;
        });
    s.firePropertyChange("a", null, h.c);
    h.f();
  }
}
