public class RecursivePower {
  /*@ public normal_behavior
    @   requires n >= 0;
    @   ensures \result == (n == 0 ? 1 : base * exact(base, n - 1));
    @   measured_by n;
    @ public static pure model \bigint exact(int base, int n);
    @*/

  /*@ requires n >= 0 && base >= 1 && exact(base, n) <= Integer.MAX_VALUE;
    @ ensures \result == exact(base, n) && \result >= 1;
    @ measured_by n;
    @*/
  public static int power(int base, int n) {
    return n == 0 ? 1 : base * power(base, n - 1);
  }

  /*@ requires n >= 0 && base >= 1;
    @ ensures \result == exact(base, n);
    @ measured_by n;
    @*/
  public static int unbounded(int base, int n) { // expect: overflow
    return n == 0 ? 1 : base * unbounded(base, n - 1);
  }
}
