// expect somewhere: a clause relies on a final field that is set only later, or on the state of its
// object.

public class FinalStaticInv2 {
  static class H {
    static int z = W.t();
    static final int N = k();

    static int k() {
      return 1;
    }
  }

  static class W {
    static final int[] a = new int[H.N > 0 ? H.N : 0];

    /*@ static invariant a.length>=H.N; @*/
    static int t() {
      return 0;
    }

    /*@ requires true; @*/
    static void f() {
      if (H.N > 0) a[0] = 1;
    }
  }

  public static void run() {
    int z = H.z;
    W.f();
  }
}
