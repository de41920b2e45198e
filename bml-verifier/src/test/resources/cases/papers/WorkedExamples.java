/** The arithmetic examples of the BML papers, with the bounds that 32-bit integers need. */
public class WorkedExamples {
  /*@ requires 0 <= n && n <= 46340;
    @ ensures \result == n * n;
    @*/
  static int square(int n) {
    int sum = 0;
    //@ loop_invariant 0 <= i && i <= n && sum == i * i;
    //@ decreases n - i;
    for (int i = 0; i < n; i++) {
      sum += 2 * i + 1;
    }
    return sum;
  }

  /*@ requires 0 <= n && n <= Integer.MAX_VALUE / 2;
    @ ensures \result == 2 * n;
    @*/
  static int twice(int n) {
    int total = 0;
    //@ loop_invariant 0 <= n && total + 2 * n == 2 * \old(n);
    //@ decreases n;
    while (n > 0) {
      total += 2;
      n--;
    }
    return total;
  }

  /*@ requires x != Integer.MIN_VALUE;
    @ ensures \result >= 0 && (\result == x || \result == -x);
    @*/
  static int abs(int x) {
    return x < 0 ? -x : x;
  }

  /*@ requires 0 <= n && n <= 65535;
    @ ensures \result == n * (n + 1) / 2;
    @*/
  static int gaussSum(int n) {
    int sum = 0;
    //@ loop_invariant 1 <= i && i <= n + 1 && 2 * sum == i * (i - 1);
    //@ decreases n + 1 - i;
    for (int i = 1; i <= n; i++) {
      sum += i;
    }
    return sum;
  }

  /*@ requires 0 <= n && n <= 30;
    @ ensures \result == 1 << n;
    @*/
  static int powerOfTwo(int n) {
    int power = 1;
    //@ loop_invariant 0 <= i && i <= n && power == 1 << i;
    //@ decreases n - i;
    for (int i = 0; i < n; i++) {
      power *= 2;
    }
    return power;
  }

  /*@ requires 0 <= n && n <= 12;
    @ ensures \result == (\product int k; 1 <= k && k <= n; k);
    @*/
  static int factorial(int n) {
    int product = 1;
    //@ loop_invariant 1 <= i && i <= n + 1;
    //@ loop_invariant product == (\product int k; 1 <= k && k < i; k);
    //@ decreases n + 1 - i;
    for (int i = 1; i <= n; i++) {
      product *= i;
    }
    return product;
  }

  /*@ requires 0 <= n && n <= 30;
    @ ensures \result == (\product int k; 0 <= k && k < n; 2);
    @ measured_by n;
    @*/
  static int recursivePowerOfTwo(int n) {
    return n == 0 ? 1 : 2 * recursivePowerOfTwo(n - 1);
  }
}
