import java.time.LocalDate;

/** Correct methods that lean on what the verifier knows too little of. */
public class Limits {
  private static final int[] WEIGHTS = {3, 1, 7};
  private static final int BASE = Integer.parseInt("7");

  //@ requires 0 <= n && n < 1000;
  //@ ensures \result.length() == 3;
  static String padded(int n) { // expect: postcondition, basis limit on String.format
    return String.format("%03d", n);
  }

  //@ requires n > 0;
  static int ofHexDigits(int n) { // expect: division-by-zero, basis limit on Integer.toHexString
    return 6 % (Integer.toHexString(n).length() - 9);
  }

  //@ requires n != 0;
  static int reversed(int n) { // expect: division-by-zero, basis limit on Integer.reverse
    return 6 % Integer.reverse(n);
  }

  //@ ensures \result;
  static boolean matches() { // expect: postcondition, basis limit on String.matches
    return "abc".matches("[a-c]+");
  }

  //@ ensures \result >= 0;
  static double cosine() { // expect: postcondition, basis limit on Math.cos
    return Math.cos(0.5);
  }

  //@ ensures \result == 366;
  static int leapYear() { // expect: postcondition, basis limit on LocalDate
    return LocalDate.of(2024, 1, 1).lengthOfYear();
  }

  //@ requires Integer.reverse(n) == 1;
  static int inPrecondition(int n) { // expect: division-by-zero, basis limit on Integer.reverse
    return 6 % n;
  }

  static int ofConstantTable() { // expect: division-by-zero, basis limit on elements of an array
    return 6 % WEIGHTS[1];
  }

  record Positive(int value) {
    Positive {
      if (value <= 0) {
        throw new IllegalArgumentException();
      }
    }
  }

  static int ofRecord(Positive n) { // expect: division-by-zero, basis limit on Positive.value
    return 6 % n.value();
  }

  static int assumed(int n) { // expect: division-by-zero, basis limit on Integer.reverse
    //@ assume Integer.reverse(n) != 0;
    return 6 % n;
  }

  static int ofConstant() { // expect: division-by-zero, basis limit on Limits.BASE
    return 6 % BASE;
  }

  //@ requires a.length == 40 && (\forall int i; 0 <= i && i < 40; a[i] == 1);
  //@ ensures (\sum int i; 0 <= i && i < a.length; a[i]) == 40;
  static void longSum(int[] a) {} // expect: postcondition, basis limit on \sum
}
