class FloatingRemainders {
  //@ requires 7.5 <= a && a <= 7.5 && -2.0 <= b && b <= -2.0;
  //@ ensures \result == 1.5;
  static double of(double a, double b) {
    return a % b;
  }

  //@ requires 7.5 <= a && a <= 7.5 && -2.0 <= b && b <= -2.0;
  //@ ensures \result == -0.5;
  static double notIeee(double a, double b) { // expect: postcondition
    return a % b;
  }

  //@ requires 9.25f <= a && a <= 9.25f;
  //@ ensures \result == 0.25f;
  static float nested(float a) {
    return a % 4f % 0.5f;
  }

  //@ requires 10 <= a && a <= 1000;
  //@ ensures \result < 3;
  static double bounded(double a) {
    return a % 3;
  }

  //@ requires 10 <= a && a <= 1000;
  //@ ensures \result > 100;
  static double anyValue(double a) { // expect: postcondition
    return a % 3;
  }
}
