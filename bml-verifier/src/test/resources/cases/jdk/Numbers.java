import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;

public class Numbers {
  //@ normal_behavior requires n > 0;
  //@ ensures 0 <= \result && \result < n;
  static int bucket(int hash, int n) {
    return Math.floorMod(hash, n);
  }

  //@ ensures \result == a + b;
  static int exact(int a, int b) {
    return Math.addExact(a, b);
  }

  //@ normal_behavior ensures true;
  static int exactMayThrow(int a, int b) { // expect: exception
    return Math.addExact(a, b);
  }

  //@ ensures \result >= 0;
  static double maxOfNaN(double x) { // expect: postcondition
    return Math.max(x, 0.0);
  }

  //@ ensures \result;
  static boolean equalBoxes(int n) {
    return Integer.valueOf(n).equals(n);
  }

  //@ ensures \result;
  static boolean identicalBoxes(int n) { // expect: postcondition
    return Integer.valueOf(n) == Integer.valueOf(n);
  }

  //@ ensures \result;
  static boolean clocksMove() { // expect: postcondition
    return System.nanoTime() == System.nanoTime();
  }

  //@ ensures 1 <= \result && \result <= 6;
  static int die(Random random) {
    return random.nextInt(6) + 1;
  }

  //@ requires a.signum() > 0;
  //@ ensures \result.compareTo(b) > 0;
  static BigInteger bigSum(BigInteger a, BigInteger b) {
    return a.add(b);
  }

  //@ requires amount.compareTo(balance) <= 0;
  //@ ensures \result.compareTo(BigDecimal.ZERO) >= 0;
  static BigDecimal withdraw(BigDecimal balance, BigDecimal amount) {
    return balance.subtract(amount);
  }

  //@ requires a.compareTo(b) == 0;
  //@ ensures \result;
  static boolean scaleCounts(BigDecimal a, BigDecimal b) { // expect: postcondition
    return a.equals(b);
  }

  //@ ensures \result.isAfter(day);
  static LocalDate due(LocalDate day) {
    return day.plusDays(30);
  }

  //@ requires a.length > 1;
  //@ ensures a[0] <= a[1];
  static void sorted(int[] a) {
    Arrays.sort(a);
  }

  static void copiesTooMuch(int[] a, int[] b) { // expect: precondition|exception
    System.arraycopy(a, 0, b, 0, a.length);
  }
}
