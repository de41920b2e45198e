
public class Lib {
  static class B {
    protected int n = 1;

    /*@ ensures n == 1; @*/ /*@ pure @*/
    B() {}

    /*@ assignable \nothing; @*/
    Runnable resetter() {
      return () -> n = 0;
    }
  }
}
