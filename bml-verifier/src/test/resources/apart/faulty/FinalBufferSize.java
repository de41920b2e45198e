// expect somewhere: a clause relies on a final field that is set only later, or on the state of its
// object.

public class FinalBufferSize {
  static class H {
    class B {
      final int[] a = new int[cap > 0 ? cap : 0];

      /*@ invariant a.length>=cap; @*/

      /*@ requires true; @*/
      void f() {
        if (cap > 0) a[0] = 1;
      }
    }

    /*@ nullable @*/
    final B b = new B();
    final int cap;

    /*@ requires true; @*/
    H(int c) {
      cap = c;
    }
  }

  public static void run() {
    H.B b = new H(4).b;
    if (b != null) b.f();
  }
}
