
public class Lib {
  public static
  /*@ nullable @*/
  A last;

  public static class A {
    /*@ requires true; @*/
    public A(int k) {
      last = this;
      if (k <= 0) throw new IllegalArgumentException();
    }

    /*@ requires true; @*/
    public int f() {
      return 0;
    }
  }
}
