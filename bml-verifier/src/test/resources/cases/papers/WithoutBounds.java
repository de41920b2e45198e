/** Over unbounded integers these would be correct. */
public class WithoutBounds {
  //@ ensures \result >= 0;
  static int abs(int x) { // expect: overflow
    return x < 0 ? -x : x;
  }

  /*@ requires 0 <= n && n <= 46341;
    @ ensures \result == n * n;
    @*/
  static int square(int n) { // expect: overflow
    int sum = 0;
    //@ loop_invariant 0 <= i && i <= n && sum == i * i;
    for (int i = 0; i < n; i++) {
      sum += 2 * i + 1;
    }
    return sum;
  }

  /*@ requires 0 <= n && n <= 13;
    @ ensures \result == (\product int k; 1 <= k && k <= n; k);
    @*/
  static int factorial(int n) { // expect: overflow
    int product = 1;
    //@ loop_invariant 1 <= i && i <= n + 1;
    //@ loop_invariant product == (\product int k; 1 <= k && k < i; k);
    for (int i = 1; i <= n; i++) {
      product *= i;
    }
    return product;
  }
}
