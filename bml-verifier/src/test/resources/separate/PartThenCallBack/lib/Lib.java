
public class Lib {
  static class C {
    int v = 1;

    /*@ ensures v == 1; @*/ /*@ pure @*/
    C() {}
  }

  /*@ ensures c.v == \old(c.v); signals (RuntimeException e) c.v == \old(c.v); @*/ static void
      quietly(C c, Runnable r) {
    int o = c.v;
    c.v = 0;
    try {
      r.run();
    } finally {
      c.v = o;
    }
  }
}
