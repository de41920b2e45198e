/** Model methods with a contract, whose bodies make objects or range over them. */
public class ModelBodies {
  static final class Token {}

  //@ requires n >= 0;
  //@ model static String label(int n) { return "no. " + n; }

  //@ requires n >= 0;
  //@ model static int[] zeros(int n) { return new int[n]; }

  //@ requires true;
  //@ model static boolean noTokens() { return !(\exists Token token; true); }

  //@ ensures label(1) != null && \result == 1;
  static int labelled() {
    return 1;
  }

  //@ ensures label(1) != null && \result == 1;
  static int labelledFaulty() { // expect: postcondition
    return 2;
  }

  //@ ensures \result == zeros(3).length;
  static int length() {
    return 3;
  }

  //@ ensures \result == zeros(3).length;
  static int lengthFaulty() { // expect: postcondition
    return 2;
  }

  //@ requires noTokens();
  //@ ensures noTokens();
  static void makesNothing() {}

  //@ requires noTokens();
  //@ ensures noTokens();
  static Token makesAToken() { // expect: postcondition
    return new Token();
  }
}
