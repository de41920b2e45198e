// expect somewhere: a clause relies on a final field that is set only later, or on the state of its
// object.

public class FinalInnerInv {
  static class H {
    final int n;
    /*@ nullable @*/
    I i;

    class I {
      final int k = n;

      /*@ invariant k==n; @*/

      /*@ requires true; @*/
      void f() {
        assert k == n;
      }
    }

    /*@ requires true; @*/
    H(int x) {
      i = new I();
      n = x;
    }
  }

  public static void run() {
    H.I i = new H(1).i;
    if (i != null) i.f();
  }
}
